// The items that a declaration and its members make.
import {
  aroundPattern,
  commentOn,
  commentsOn,
  dottedName,
  exportedDeclarations,
  type FileContext,
  groupBy,
  groupByName,
  headOf,
  isDescribedElsewhere,
  isSignatureOnly,
  kindOf,
  levelIn,
  memberKey,
  memberName,
  publicMembersOf,
} from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Item } from './Coverage.js';

type Node = TSESTree.Node;

/** All declarations of one exported name. */
export interface Declared {
  context: FileContext;
  name: string;
  declarations: Node[];
  /** The exports of the same file that name it, on which its comment may stand too. */
  mentions: Node[];
}

/** Whether the comment on a node has the internal tag. */
export function isInternal(context: FileContext, node: Node): boolean {
  return levelIn(commentOn(context, node)) === 'internal';
}

/** An item at the place of a node. */
export function itemAt(
  context: FileContext,
  node: Node,
  facts: Pick<Item, 'name' | 'kind' | 'documented'>,
): Item {
  return { ...facts, filePath: context.filename, line: headOf(context.sourceCode, node).loc.start.line };
}

/** Those of some declarations of a name that users see. The tag on a getter covers its setter. */
function releasedAmong(context: FileContext, nodes: Node[]): Node[] {
  const isHidden = (node: Node): boolean => isInternal(context, node);
  if (kindOf(nodes[0]) === 'accessor' && nodes.some(isHidden)) return [];
  const isOverloaded = nodes.some(isSignatureOnly);
  const isImplementation = (node: Node): boolean =>
    isOverloaded &&
    !isSignatureOnly(node) &&
    (node.type === 'FunctionDeclaration' || node.type === 'MethodDefinition');
  return nodes.filter((node) => !isHidden(node) && !isImplementation(node));
}

function* memberItems(context: FileContext, ownerName: string, owners: Node[]): Generator<Item> {
  const members = owners.flatMap((owner) => publicMembersOf(owner).map((node) => ({ node, owner })));
  for (const group of groupBy(members, ({ node }) => memberKey(node)).values()) {
    const nodes = group.map(({ node }) => node);
    const [first] = releasedAmong(context, nodes);
    if (!first) continue;
    const documented =
      commentsOn(context, nodes).length > 0 ||
      isDescribedElsewhere(context, { declarations: nodes, owner: group[0].owner });
    yield itemAt(context, first, {
      name: `${ownerName}.${memberName(first)}`,
      kind: kindOf(first),
      documented,
    });
  }
}

/** What the namespaces among some declarations export. `namespace A.B` puts its exports below `B`. */
function declaredWithin(context: FileContext, ownerName: string, owners: Node[]): Declared[] {
  const exports = owners.flatMap((owner) => {
    if (owner.type !== 'TSModuleDeclaration' || !owner.body) return [];
    const path = [ownerName, ...(dottedName(owner.id)?.split('.').slice(1) ?? [])].join('.');
    return exportedDeclarations(context, owner.body).map((inner) => ({
      ...inner,
      name: `${path}.${inner.name}`,
    }));
  });
  return groupByName(exports).map((group) => ({
    context,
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
  for (const { context, name, declarations, mentions } of pending) {
    const nodes = declarations.map((node) => (node.type === 'Identifier' ? aroundPattern(node) : node));
    const released = releasedAmong(context, nodes);
    if (released.length === 0 || mentions.some((node) => isInternal(context, node))) continue;
    const documented = commentsOn(context, [...nodes, ...mentions]).length > 0;
    yield itemAt(context, released[0], { name, kind: kindOf(released[0]), documented });

    const owners = released.filter(claim);
    yield* memberItems(context, name, owners);
    for (const inner of declaredWithin(context, name, owners)) pending.push(inner);
  }
}
