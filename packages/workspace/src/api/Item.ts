import {
  commentsOn,
  isHidden,
  isSignatureOnly,
  type Kind,
  kindOf,
  linesOf,
  namePathOf,
  namePlaceOf,
  type SourceFile,
  tellsUsers,
} from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';

type Node = TSESTree.Node;

/** Something that users can import, or a public member of it. */
export interface Item {
  /** As users import it. A member is `Owner.member`. */
  name: string;
  kind: Kind;
  documented: boolean;
  filePath: string;
  line: number;
  /** The `namePathOf` its declaration. */
  namePath: string;
}

/** An item at the place of a node. */
export function itemAt(file: SourceFile, node: Node, name: string, documented: boolean): Item {
  const line = linesOf(file).lineAt(namePlaceOf(file, node).pos);
  return { name, kind: kindOf(node), documented, filePath: file.path, line, namePath: namePathOf(node) };
}

/** Whether the comment on one of some nodes tells users anything. */
export function isDocumented(file: SourceFile, nodes: Node[]): boolean {
  return commentsOn(file, nodes).some(tellsUsers);
}

/** Those of some declarations of a name that users see. The tag on a getter covers its setter. */
export function releasedAmong(file: SourceFile, nodes: Node[]): Node[] {
  if (kindOf(nodes[0]) === 'accessor' && nodes.some((node) => isHidden(file, node))) return [];
  const isOverloaded = nodes.some(isSignatureOnly);
  const isImplementation = (node: Node): boolean =>
    isOverloaded &&
    !isSignatureOnly(node) &&
    (node.type === 'FunctionDeclaration' || node.type === 'MethodDefinition');
  return nodes.filter((node) => !isHidden(file, node) && !isImplementation(node));
}

/** What tells a node from all others. A tree may be dropped and made again, so the node itself cannot. */
export function keyOf({ path }: SourceFile, { range }: Node): string {
  return `${range[0]} ${path}`;
}
