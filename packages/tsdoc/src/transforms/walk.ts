import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { AnyDocNode, DocNode, DocNodesByKind } from '../nodes/index.js';
import { allChildrenOf, contentOf } from './children.js';

/** Called with a node before its children. It returns `'skip'` to leave them out. */
export type DocNodeCallback<Node = AnyDocNode> = (node: Node) => 'skip' | void;

/** A callback for each kind of interest. `Custom` maps the names of your own kinds to their classes. */
export type DocNodeVisitor<Custom = unknown> = {
  readonly [Kind in keyof (DocNodesByKind & Custom)]?: DocNodeCallback<(DocNodesByKind & Custom)[Kind]>;
} & {
  /** Called with every node, before the callback for its kind. */
  readonly enter?: DocNodeCallback;
  /** Called with every node after its children, even if they were skipped. */
  readonly leave?: (node: AnyDocNode) => void;
};

/**
 * Visits a node and everything under it, parents first.
 *
 * @param root - The first node to visit.
 * @param visitor - Callbacks by kind, or one for every node. Excerpts are visited only if there is an
 *   `Excerpt` callback.
 */
export function walk(root: DocNode, visitor: DocNodeVisitor | DocNodeCallback): void;
/**
 * The same with callbacks for kinds of your own, as in `walk<{ Note: DocNote }>(root, { Note(note) {} })`.
 */
export function walk<Custom>(root: DocNode, visitor: DocNodeVisitor<Custom>): void;
export function walk(root: DocNode, visitor: DocNodeVisitor | DocNodeCallback): void {
  const callbacks = (typeof visitor === 'function' ? { enter: visitor } : visitor) as Callbacks;
  const childrenOf = callbacks[DocNodeKind.Excerpt] ? allChildrenOf : contentOf;
  // A stack of our own, since a built tree can be deeper than the call stack.
  const path: Array<{ node: DocNode; children: Iterator<DocNode, undefined> }> = [];
  const enter = (node: DocNode): void => {
    const skipsAll = callbacks.enter?.(node) === 'skip';
    const children = callbacks[node.kind]?.(node) === 'skip' || skipsAll ? [] : childrenOf(node);
    if (children.length > 0) path.push({ node, children: children.values() });
    else callbacks.leave?.(node);
  };
  enter(root);
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const child = step.children.next().value;
    if (child) {
      enter(child);
    } else {
      path.pop();
      callbacks.leave?.(step.node);
    }
  }
}

type Callbacks = Readonly<Record<string, DocNodeCallback<DocNode> | undefined>>;
