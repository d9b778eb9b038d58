import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocNode } from './index.js';

function textOf(node: AnyDocNode): string {
  switch (node.kind) {
    case DocNodeKind.PlainText:
      return node.text;
    case DocNodeKind.EscapedText:
      return node.decodedText;
    case DocNodeKind.CodeSpan:
    case DocNodeKind.FencedCode:
      return node.code;
    case DocNodeKind.LinkTag:
      return node.linkText ?? '';
    default:
      return '';
  }
}

/** Whether the nodes hold about `enough` characters, other than whitespace, that a reader would see. */
export function hasText(nodes: ReadonlyArray<DocNode>, enough = 1): boolean {
  return tally(nodes, 0, enough) >= enough;
}

// For compatibility, the count so far is added again for each node, so that only an `enough` of 1 is exact.
// API Extractor decides by this number which declarations are undocumented.
function tally(nodes: ReadonlyArray<DocNode>, count: number, enough: number): number {
  for (const node of nodes) {
    const text = textOf(node as AnyDocNode);
    for (let index = 0; index < text.length && count < enough; index++) {
      if (!' \t\r\n'.includes(text[index])) count++;
    }
    if (count < enough) count += tally(node.getChildNodes(), count, enough);
    if (count >= enough) break;
  }
  return count;
}
