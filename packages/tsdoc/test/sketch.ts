// A one-line notation for trees, shared by the test tables and by docs/syntax.md, which explains it.
import { expect, test } from 'vitest';
import { TSDocConfiguration, TSDocParser } from '../src/index.js';

/** A doc comment with a body in which "⏎" stands for a line break. */
export const commentOf = (body) => `/**\n * ${body.replaceAll('⏎', '\n * ')}\n */`;

export const parse = (body, dialect?) =>
  new TSDocParser(new TSDocConfiguration({ dialect })).parseString(commentOf(body));

const oneLine = (text) => text.replaceAll('\n', '⏎');
const all = (nodes, separator) => nodes.map(sketch).filter(Boolean).join(separator);

function sketchBlock(block) {
  const type = block.jsdocType === undefined ? '' : `{${block.jsdocType}}`;
  const value = block.defaultValue === undefined ? '' : `=${block.defaultValue}`;
  const name = block.isOptional ? `[${block.parameterName}${value}]` : block.parameterName;
  return `${[block.blockTag.tagName, type, name].filter(Boolean).join(' ')}⟨${sketch(block.content)}⟩`;
}

const SKETCHES = {
  Comment: (node) => all(node.getChildNodes(), ' '),
  ParamCollection: (node) => all(node.blocks, ' '),
  Block: sketchBlock,
  ParamBlock: sketchBlock,
  Section: (node) => all(node.nodes, ' ¶ '),
  Paragraph: (node) => all(node.nodes, '').replace(/^[ ⏎]+|[ ⏎]+$/g, ''),
  PlainText: (node) => node.text,
  SoftBreak: () => '⏎',
  EscapedText: (node) => `Escape⟨${node.decodedText}⟩`,
  ErrorText: (node) => `Error⟨${oneLine(node.text)}⟩`,
  CodeSpan: (node) => `Code⟨${node.code}⟩`,
  FencedCode: (node) => `Fence${node.language && ` ${node.language}`}⟨${oneLine(node.code)}⟩`,
  BlockTag: (node) => `${node.parent.kind === 'Comment' ? 'Modifier' : 'Tag'}⟨${node.tagName}⟩`,
  InlineTag: (node) => `Inline⟨${oneLine(`${node.tagName} ${node.tagContent}`.trim())}⟩`,
  InheritDocTag: (node) => `InheritDoc⟨${node.declarationReference?.emitAsTsdoc() ?? ''}⟩`,
  LinkTag(node) {
    const label = node.linkText === undefined ? '' : ` → ${oneLine(node.linkText)}`;
    return node.codeDestination
      ? `Link⟨${node.codeDestination.emitAsTsdoc()}${label}⟩`
      : `Url⟨${node.urlDestination}${label}⟩`;
  },
  HtmlStartTag(node) {
    const attributes = node.htmlAttributes.map(({ name, value }) => (value ? `${name}=${value}` : name));
    return `Html⟨${[node.name, ...attributes].join(' ')}${node.selfClosingTag ? '/' : ''}⟩`;
  },
  HtmlEndTag: (node) => `Html⟨/${node.name}⟩`,
};

export const sketch = (node) => SKETCHES[node.kind](node);

/** The ids of the messages, without "tsdoc-". */
export const idsOf = ({ log }) => log.messages.map(({ messageId }) => messageId.replace('tsdoc-', ''));

/** Makes a test of each row: a comment's body, the sketch of its tree, and the ids of its messages. */
export function reads(dialect, rows) {
  for (const [body, expected, ...ids] of rows) {
    test(body, () => {
      const context = parse(body, dialect);
      expect([sketch(context.docComment), ...idsOf(context)]).toEqual([expected, ...ids]);
    });
  }
}
