import {
  type DocComment,
  type DocDeclarationReference,
  type DocLinkTag,
  type DocNode,
  DocNodeKind,
} from '@tsdoc-kit/tsdoc';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { memoize } from '../memoize.js';
import type { FileContext } from '../rule.js';

const INHERITS = /@inheritDoc/i;
/** An inline tag up to the first name of its reference, where a member or a selector follows that name. */
const OWNER = /\{@\w+[\s*(]+([^\s*(){}|.#:]+)(?:[.#]|:(?!\/))/g;

/**
 * Tells from its text whether a comment is worth reading, which the lint benchmark shows.
 * One file can prove only cycles, and that something which it declares lacks a member or a selector.
 */
export function mayHaveBrokenReference({ sourceCode }: FileContext, { value }: TSESTree.Comment): boolean {
  if (!value.includes('@')) return false;
  if (INHERITS.test(value)) return true;
  if (sourceCode.parserServices?.program) return value.includes('{@');
  OWNER.lastIndex = 0;
  for (let match; (match = OWNER.exec(value));) if (ownNamesIn(sourceCode).has(match[1])) return true;
  return false;
}

/** The names that a file declares in any scope, without those that it imports. */
const ownNamesIn = memoize(({ scopeManager }: TSESLint.SourceCode) => {
  const names = new Set<string>();
  for (const { variables } of scopeManager?.scopes ?? []) {
    for (const { name, defs } of variables)
      if (defs.length > 0 && defs[0].type !== 'ImportBinding') names.add(name);
  }
  return names;
});

/** The targets of the `{@link}` and `{@inheritDoc}` tags of a comment, in every block. */
export function referencesIn(comment: DocComment): DocDeclarationReference[] {
  const references: DocDeclarationReference[] = [];
  const collect = (node: DocNode): void => {
    if (node.kind === DocNodeKind.Paragraph) node.getChildNodes().forEach(collect);
    const target = node.kind === DocNodeKind.LinkTag && (node as DocLinkTag).codeDestination;
    if (target) references.push(target);
  };
  comment.summarySection.nodes.forEach(collect);
  for (const block of comment.blocks) block.content.nodes.forEach(collect);
  const inherited = comment.inheritDocTag?.declarationReference;
  if (inherited) references.push(inherited);
  return references;
}
