// TSDoc for nodes that cannot be copied from a source, written so that their values stay values.
// LineWriter takes care of "*/".
import { DocNodeKind } from '../../../configuration/DocNodeKind.js';
import type { TSDocDialect } from '../../../configuration/TSDocConfiguration.js';
import type { AnyDocNode, DocFencedCode, DocNode } from '../../../nodes/index.js';
import { backticksAround, inlineAsTsdoc } from '../inline.js';

const SPECIAL_IN_PROSE: Record<TSDocDialect, RegExp> = {
  strict: /[\\`@{}<>]/g,
  // A brace at the start could be read as a JSDoc type.
  lenient: /[\\`]|(?<!\w)@|<(?=[a-z/!]|$)|\{(?<=^\s*\{)/gi,
};
/** An escape, which stays, or a character that needs one. */
const SPECIAL_IN_INLINE_TAG = /\\[!-/:-@[-^`{-~]|[\\{}]/g;
const ATTRIBUTE_VALUE = /^(?:"[^"\r\n]*"|'[^'\r\n]*'|[\w.-]*)$/;
const LINE_END = /\r\n?|\n/g;
const HTML_NAME = /^[a-z][\w:.-]*$/i;

/** Text that is read back as the same text. */
export function escapedProse(text: string, dialect: TSDocDialect): string {
  return text.replace(SPECIAL_IN_PROSE[dialect], '\\$&').replace(LINE_END, ' ');
}

/** A node that stands within a line of prose, or a part of one. */
export function escapedInline(docNode: DocNode, dialect: TSDocDialect): string {
  const node = docNode as AnyDocNode;
  switch (node.kind) {
    case DocNodeKind.PlainText:
    case DocNodeKind.ErrorText:
      return escapedProse(node.text, dialect);
    case DocNodeKind.CodeSpan:
      return codeSpan(node.code.replace(LINE_END, ' '), dialect);
    case DocNodeKind.InlineTag:
    case DocNodeKind.InheritDocTag:
    case DocNodeKind.LinkTag: {
      const content = inlineAsTsdoc(node).slice(1, -1);
      return `{${content.replace(SPECIAL_IN_INLINE_TAG, (found) => found.padStart(2, '\\'))}}`;
    }
    case DocNodeKind.HtmlStartTag:
    case DocNodeKind.HtmlEndTag: {
      const attributes = node.kind === DocNodeKind.HtmlStartTag ? node.htmlAttributes : [];
      const isSound =
        HTML_NAME.test(node.name) &&
        attributes.every(({ name, value }) => HTML_NAME.test(name) && ATTRIBUTE_VALUE.test(value));
      return isSound ? inlineAsTsdoc(node) : escapedProse(inlineAsTsdoc(node), 'strict');
    }
    default:
      return inlineAsTsdoc(node);
  }
}

function codeSpan(code: string, dialect: TSDocDialect): string {
  if (dialect === 'lenient' && code.includes('`')) {
    const backticks = backticksAround(code, 1);
    return `${backticks} ${code} ${backticks}`;
  }
  // A strict span cannot hold a backtick, so each stands between two spans.
  return code
    .split('`')
    .map((piece) => piece && '`' + piece + '`')
    .join('\\`');
}

/** A fence, without a line end after it. */
export function escapedFence({ language, code }: DocFencedCode, dialect: TSDocDialect): string {
  const lines = code.replace(/\r\n?/g, '\n').replace(/\n$/, '').split('\n');
  const isFence = (line: string): boolean => /^[ \t>]*```/.test(line);
  const fence = dialect === 'lenient' && lines.some(isFence) ? backticksAround(code, 3) : '```';
  // A strict fence ends at the first line that starts with backticks, however many it opened with.
  const body = dialect === 'lenient' ? lines : lines.map((line) => line.replace(/^([ \t]*)```/, '$1\\```'));
  return [fence + language.replace(/[`\r\n]+/g, ' ').trim(), ...body, fence].join('\n');
}
