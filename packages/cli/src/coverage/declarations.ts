// The items that a declaration and its members make.
import {
  aroundPattern,
  commentOn,
  commentsOn,
  dottedName,
  exportedDeclarations,
  type FileModel,
  groupBy,
  groupByName,
  isDescribedElsewhere,
  isSignatureOnly,
  kindOf,
  levelIn,
  linesOf,
  memberKey,
  memberName,
  namePlaceOf,
  publicMembersOf,
  type SourceFile,
} from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Item } from './Coverage.js';

type Node = TSESTree.Node;

/** All declarations of one exported name. */
export interface Declared {
  model: FileModel;
  name: string;
  declarations: Node[];
  /** The exports of the same file that name it, on which its comment may stand too. */
  mentions: Node[];
}

/** Whether the comment on a node has the internal tag. */
export function isInternal(file: SourceFile, node: Node): boolean {
  return levelIn(commentOn(file, node)) === 'internal';
}

/** An item at the place of a node. */
export function itemAt(
  file: SourceFile,
  node: Node,
  facts: Pick<Item, 'name' | 'kind' | 'documented'>,
): Item {
  return { ...facts, filePath: file.path, line: linesOf(file).lineAt(namePlaceOf(file, node).pos) };
}

/** Those of some declarations of a name that users see. The tag on a getter covers its setter. */
function releasedAmong(file: SourceFile, nodes: Node[]): Node[] {
  const isHidden = (node: Node): boolean => isInternal(file, node);
  if (kindOf(nodes[0]) === 'accessor' && nodes.some(isHidden)) return [];
  const isOverloaded = nodes.some(isSignatureOnly);
  const isImplementation = (node: Node): boolean =>
    isOverloaded &&
    !isSignatureOnly(node) &&
    (node.type === 'FunctionDeclaration' || node.type === 'MethodDefinition');
  return nodes.filter((node) => !isHidden(node) && !isImplementation(node));
}

function* memberItems(model: FileModel, ownerName: string, owners: Node[]): Generator<Item> {
  const { file } = model;
  const members = owners.flatMap((owner) => publicMembersOf(owner).map((node) => ({ node, owner })));
  for (const group of groupBy(members, ({ node }) => memberKey(node)).values()) {
    const nodes = group.map(({ node }) => node);
    const [first] = releasedAmong(file, nodes);
    if (!first) continue;
    const documented =
      commentsOn(file, nodes).length > 0 ||
      isDescribedElsewhere(file, { declarations: nodes, owner: group[0].owner }, model);
    yield itemAt(file, first, {
      name: `${ownerName}.${memberName(first)}`,
      kind: kindOf(first),
      documented,
    });
  }
}

/** What the namespaces among some declarations export. `namespace A.B` puts its exports below `B`. */
function declaredWithin(model: FileModel, ownerName: string, owners: Node[]): Declared[] {
  const exports = owners.flatMap((owner) => {
    if (owner.type !== 'TSModuleDeclaration' || !owner.body) return [];
    const path = [ownerName, ...(dottedName(owner.id)?.split('.').slice(1) ?? [])].join('.');
    return exportedDeclarations(model.file, owner.body).map((inner) => ({
      ...inner,
      name: `${path}.${inner.name}`,
    }));
  });
  return groupByName(exports).map((group) => ({
    model,
    name: group[0].name,
    declarations: group.map(({ declaration }) => declaration),
    mentions: group.flatMap(({ mentions }) => mentions),
  }));
}

/**
 * The item for an export, and those for its members. `claim` tells whether a declaration is met for the first
 * time: one that has two names, or that a namespace within it exports again, shows its members once.
 */
export function* declarationItems(declared: Declared, claim: (node: Node) => boolean): Generator<Item> {
  const pending = [declared];
  for (const { model, name, declarations, mentions } of pending) {
    const { file } = model;
    const nodes = declarations.map((node) => (node.type === 'Identifier' ? aroundPattern(node) : node));
    const released = releasedAmong(file, nodes);
    if (released.length === 0 || mentions.some((node) => isInternal(file, node))) continue;
    const documented = commentsOn(file, [...nodes, ...mentions]).length > 0;
    yield itemAt(file, released[0], { name, kind: kindOf(released[0]), documented });

    const owners = released.filter(claim);
    yield* memberItems(model, name, owners);
    for (const inner of declaredWithin(model, name, owners)) pending.push(inner);
  }
}
