// Which tags a comment has, as its author meant them.
import { type DocBlockTag, type DocComment, DocNodeKind, Standardization } from '@tsdoc-kit/tsdoc';
import { memoize } from '../collections/memoize.js';
import { inlineNodesOf } from './inlineNodes.js';

/** The name of the known tag that a written one stands for, or else the name as written. */
export function meantNameOf({ configuration, tagName }: DocBlockTag): string {
  return configuration.tryResolveTag(tagName)?.tagName ?? tagName;
}

/** Whether a written tag stands for one of TSDoc's own. */
export function isStandard({ configuration, tagName }: DocBlockTag): boolean {
  const definition = configuration.tryResolveTag(tagName);
  return !!definition && definition.standardization !== Standardization.None;
}

/** The block tags and modifiers of a comment, with those that no configuration defines. */
export const tagsIn = memoize((comment: DocComment): DocBlockTag[] => [
  ...comment.blocks.map(({ blockTag }) => blockTag),
  ...comment.modifierTagSet.nodes,
  ...inlineNodesOf(comment, DocNodeKind.BlockTag),
]);

const keyOf = ({ configuration }: DocComment, name: string): string =>
  (configuration.tryResolveTag(name)?.tagName ?? name).toUpperCase();
const keysIn = memoize(
  (comment: DocComment) => new Set(tagsIn(comment).map(({ tagName }) => keyOf(comment, tagName))),
);

/** Whether a comment has any of some block tags or modifiers, under whatever spelling. */
export function hasTag(comment: DocComment, ...names: string[]): boolean {
  return names.some((name) => keysIn(comment).has(keyOf(comment, name)));
}
