import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocBlock, DocComment, DocNode } from '../nodes/index.js';

/**
 * The blocks that a later one with the same tag pushed out of their slot, which `getChildNodes` leaves out.
 */
export function repeatsOf(comment: DocComment): DocBlock[] {
  const listed = new Set([...comment.getChildNodes(), ...comment.params, ...comment.typeParams]);
  return comment.blocks.filter((block) => !listed.has(block));
}

/** A node's children, with a comment's repeats after its summary. */
export function allChildrenOf(node: DocNode): ReadonlyArray<DocNode> {
  const children = node.getChildNodes();
  if (node.kind !== DocNodeKind.Comment) return children;
  return [children[0], ...repeatsOf(node as DocComment), ...children.slice(1)];
}

/**
 * The same, excerpts aside. `getChildNodes` would make those and keep them, so the kinds that have any
 * are asked for their other children by name.
 */
export function contentOf(docNode: DocNode): ReadonlyArray<DocNode> {
  const node = docNode as AnyDocNode;
  switch (node.kind) {
    case DocNodeKind.BlockTag:
    case DocNodeKind.CodeSpan:
    case DocNodeKind.ErrorText:
    case DocNodeKind.EscapedText:
    case DocNodeKind.FencedCode:
    case DocNodeKind.HtmlAttribute:
    case DocNodeKind.HtmlEndTag:
    case DocNodeKind.InlineTag:
    case DocNodeKind.MemberIdentifier:
    case DocNodeKind.MemberSelector:
    case DocNodeKind.PlainText:
    case DocNodeKind.SoftBreak:
      return [];
    case DocNodeKind.Block:
    case DocNodeKind.ParamBlock:
      return [node.blockTag, node.content];
    case DocNodeKind.HtmlStartTag:
      return node.htmlAttributes;
    case DocNodeKind.LinkTag:
      return present(node.codeDestination);
    case DocNodeKind.InheritDocTag:
      return present(node.declarationReference);
    case DocNodeKind.DeclarationReference:
      return node.memberReferences;
    case DocNodeKind.MemberReference:
      return present(node.memberIdentifier, node.memberSymbol, node.selector);
    case DocNodeKind.MemberSymbol:
      return [node.symbolReference];
    default:
      return allChildrenOf(node).filter(({ kind }) => kind !== DocNodeKind.Excerpt);
  }
}

function present(...nodes: Array<DocNode | undefined>): DocNode[] {
  return nodes.filter((node) => node !== undefined);
}
