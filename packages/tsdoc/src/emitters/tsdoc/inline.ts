import { DocNodeKind } from '../../configuration/DocNodeKind.js';
import type { AnyDocNode, DocHtmlStartTag, DocNode } from '../../nodes/index.js';

/** The TSDoc for a node that stands within a line of prose, or for a part of one; for others, nothing. */
export function inlineAsTsdoc(docNode: DocNode): string {
  const node = docNode as AnyDocNode;
  switch (node.kind) {
    case DocNodeKind.PlainText:
    case DocNodeKind.ErrorText:
      return node.text;
    case DocNodeKind.SoftBreak:
      return '\n';
    case DocNodeKind.EscapedText:
      return node.encodedText;
    case DocNodeKind.CodeSpan:
      return node.configuration.dialect === 'lenient' ? commonMarkSpan(node.code) : '`' + node.code + '`';
    case DocNodeKind.BlockTag:
      return node.tagName;
    case DocNodeKind.InlineTag:
      return inlineTag(node.tagName, node.tagContent);
    case DocNodeKind.InheritDocTag:
      return node.declarationReference
        ? `{${node.tagName} ${inlineAsTsdoc(node.declarationReference)}}`
        : `{${node.tagName}}`;
    case DocNodeKind.LinkTag: {
      const destination = node.codeDestination ? inlineAsTsdoc(node.codeDestination) : node.urlDestination;
      const label = node.linkText === undefined ? '' : ` | ${node.linkText}`;
      return `{${node.tagName}${destination === undefined ? '' : ` ${destination}`}${label}}`;
    }
    case DocNodeKind.DeclarationReference: {
      const { packageName, importPath } = node;
      const hasSource = packageName !== undefined || importPath !== undefined;
      let text = hasSource ? `${packageName ?? ''}${importPath ?? ''}#` : '';
      for (const member of node.memberReferences) text += inlineAsTsdoc(member);
      return text;
    }
    case DocNodeKind.MemberReference: {
      const member = node.memberSymbol ?? node.memberIdentifier;
      const name = member ? inlineAsTsdoc(member) : '';
      return (node.hasDot ? '.' : '') + (node.selector ? `(${name}:${node.selector.selector})` : name);
    }
    case DocNodeKind.MemberIdentifier:
      return node.hasQuotes ? `"${node.identifier}"` : node.identifier;
    case DocNodeKind.MemberSymbol:
      return `[${inlineAsTsdoc(node.symbolReference)}]`;
    case DocNodeKind.MemberSelector:
      return node.selector;
    case DocNodeKind.HtmlStartTag:
      return htmlStartTag(node);
    case DocNodeKind.HtmlEndTag:
      return `</${node.name}>`;
    case DocNodeKind.HtmlAttribute: {
      const { name, spacingAfterName = '', spacingAfterEquals = '', value, spacingAfterValue = '' } = node;
      const equals = value === '' && node._source ? '' : '=';
      return name + spacingAfterName + equals + spacingAfterEquals + value + spacingAfterValue;
    }
    default:
      return '';
  }
}

/** A run of at least `least` backticks that is longer than any in the code. */
export function backticksAround(code: string, least: number): string {
  let length = least;
  for (const [run] of code.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}

function commonMarkSpan(code: string): string {
  if (!code.includes('`')) return '`' + code + '`';
  const backticks = backticksAround(code, 1);
  return `${backticks} ${code} ${backticks}`;
}

function inlineTag(tagName: string, content: string): string {
  return content ? `{${tagName} ${content}}` : `{${tagName}}`;
}

function htmlStartTag({ name, spacingAfterName, htmlAttributes, selfClosingTag }: DocHtmlStartTag): string {
  let text = `<${name}${spacingAfterName ?? ''}`;
  let isSpaced = Boolean(spacingAfterName);
  for (const attribute of htmlAttributes) {
    text += (isSpaced ? '' : ' ') + inlineAsTsdoc(attribute);
    isSpaced = Boolean(attribute.spacingAfterValue);
  }
  return text + (selfClosingTag ? '/>' : '>');
}
