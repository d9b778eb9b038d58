import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocNode } from '../nodes/index.js';
import { walk } from './walk.js';

/**
 * The innermost node whose `textRange` holds the character at an offset, excerpts aside.
 *
 * @param root - Where the search starts
 * @param offset - An index into the parsed buffer, which for `parseRange` is the whole file
 * @returns The node, or `undefined` if the offset lies outside the root
 */
export function findNodeAt(root: DocNode, offset: number): DocNode | undefined {
  const buffer = root.textRange?.buffer;
  let found: DocNode | undefined;
  let foundLength = Infinity;
  walk(root, (node) => {
    const range = node.textRange;
    // A built node may hold parsed ones, and a collection's range also covers blocks that are not in it.
    if (!range || (node.kind === DocNodeKind.ParamCollection && node !== root)) return undefined;
    if (offset < range.pos || offset >= range.end || range.buffer !== (buffer ?? range.buffer)) return 'skip';
    // A modifier is no child of the paragraph that it stands in, so depth cannot decide.
    if (range.length <= foundLength) [found, foundLength] = [node, range.length];
    return undefined;
  });
  return found;
}
