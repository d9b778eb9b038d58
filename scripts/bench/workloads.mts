// What is done with each tree. Only the API that both parsers share is used.
import type { AnyDocNode, DocNode } from '@tsdoc-kit/tsdoc';

/** The total of a number for each item. */
export function sum<Item>(items: ReadonlyArray<Item>, valueOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

/** Reads what a documentation page shows: all text and code, tag names and the destinations of links. */
export function readContent(docNode: DocNode): number {
  const node = docNode as AnyDocNode;
  switch (node.kind) {
    case 'PlainText':
      return node.text.length;
    case 'CodeSpan':
    case 'FencedCode':
      return node.code.length;
    case 'LinkTag':
      return (node.urlDestination ?? node.codeDestination!.memberReferences).length;
    case 'Section':
    case 'Paragraph':
      return sum(node.nodes, readContent);
    case 'Block':
    case 'ParamBlock':
      return node.blockTag.tagName.length + readContent(node.content);
    case 'Comment':
    case 'ParamCollection':
      return sum(node.getChildNodes(), readContent);
    default:
      return 0;
  }
}

/** Reads what a syntax highlighter does, every excerpt and its tokens, so that nothing is left unbuilt. */
export function readTokens(docNode: DocNode): number {
  const node = docNode as AnyDocNode;
  return node.kind === 'Excerpt' ? node.content.tokens.length : sum(node.getChildNodes(), readTokens);
}

const IS_OPENER = new Uint8Array(0x10000);
for (const character of '\n@{}<>`\\') IS_OPENER[character.charCodeAt(0)] = 1;

/** Looks at each character once and builds nothing. */
export function countOpeners(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) count += IS_OPENER[text.charCodeAt(index)];
  return count;
}
