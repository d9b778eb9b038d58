// Turns oxc-parser's tree into the one that ESLint gives a rule.
import type { TSESTree } from '@typescript-eslint/utils';
import { type ParseResult, visitorKeys } from 'oxc-parser';
import type { Lines } from './Lines.js';

type Node = TSESTree.Node;

/** What every node inherits, so that the many which no rule looks at need no range or location. */
const positioned = {
  get range(): TSESTree.Range {
    const { start, end } = this as unknown as { start: number; end: number };
    return [start, end];
  },
  get loc(): TSESTree.SourceLocation {
    const node = this as unknown as Node;
    let root = node;
    while (root.parent) root = root.parent;
    return (root as unknown as LazyProgram).lines.locationOf(node.range);
  },
};

/** Calls `visit` for each node below `root`, with its parent. It needs no stack, however deep the tree is. */
function forEachDescendant(root: Node, visit: (node: Node, parent: Node) => void): void {
  const pending = [root];
  function reach(child: Node | null | undefined, parent: Node): void {
    if (!child) return;
    visit(child, parent);
    pending.push(child);
  }
  for (let node; (node = pending.pop());) {
    for (const key of visitorKeys[node.type]) {
      const slot = (node as unknown as Record<string, Node | Node[] | null>)[key];
      if (Array.isArray(slot)) for (const child of slot) reach(child, node);
      else reach(slot, node);
    }
  }
}

/**
 * The root of a tree. What lies below it is prepared when a rule first asks, which for most files none does.
 */
class LazyProgram {
  readonly type = 'Program';
  readonly sourceType = 'module';
  readonly parent = null;
  readonly range: TSESTree.Range;
  readonly lines: Lines;
  private readonly parsed: ParseResult;
  private statements: unknown[] | undefined;

  constructor(parsed: ParseResult, lines: Lines) {
    this.parsed = parsed;
    this.lines = lines;
    this.range = [0, lines.text.length];
  }

  get body(): unknown[] {
    if (this.statements) return this.statements;
    this.statements = this.parsed.program.body;
    forEachDescendant(this as unknown as Node, (node, parent) => {
      node.parent = parent;
      Object.setPrototypeOf(node, positioned);
    });
    return this.statements;
  }

  get loc(): TSESTree.SourceLocation {
    return this.lines.locationOf(this.range);
  }

  /** Only the private names, which are all that a rule looks for in this list. */
  get tokens(): { type: string; value: string }[] {
    const tokens: { type: string; value: string }[] = [];
    forEachDescendant(this as unknown as Node, (node) => {
      if (node.type === 'PrivateIdentifier') tokens.push({ type: node.type, value: node.name });
    });
    return tokens;
  }
}

/** The tree of a parsed file, in which each node has a `parent`, a `range` and a `loc`. */
export function treeOf(parsed: ParseResult, lines: Lines): TSESTree.Program {
  return new LazyProgram(parsed, lines) as unknown as TSESTree.Program;
}
