import { type DocComment, type DocDeclarationReference, DocNodeKind } from '@tsdoc-kit/tsdoc';
import type { TSESLint } from '@typescript-eslint/utils';
import type { SourceComment } from '../comments.js';
import { memoize } from '../memoize.js';
import { inlineNodesOf } from '../reading/inlineNodes.js';
import type { FileContext } from '../rule.js';

/** The global scope and that of the module. */
const OUTER_SCOPES = 2;
/** An inline tag up to the first name of its reference, where a member or a selector follows that name. */
const OWNER = /\{@\w+[\s*(]+([^\s*(){}|.#:]+)(?:[.#]|:(?!\/))/y;

/**
 * Tells from its text whether a comment is worth reading, which the lint benchmark shows.
 * One file can prove only cycles, and that something which it declares lacks a member or a selector.
 */
export function mayHaveBrokenReference({ sourceCode }: FileContext, comment: SourceComment): boolean {
  const { text } = sourceCode;
  for (const { definition, pos } of comment.possibleTags) {
    if (definition.tagNameWithUpperCase === '@INHERITDOC') return true;
    if (text[pos - 1] !== '{') continue;
    if (sourceCode.parserServices?.program) return true;
    OWNER.lastIndex = pos - 1;
    const owner = OWNER.exec(text)?.[1];
    if (owner && declares(sourceCode, owner)) return true;
  }
  return false;
}

/** Whether a file declares a name in any scope, and does not just import it. */
function declares(sourceCode: TSESLint.SourceCode, name: string): boolean {
  // The outer scopes have a table already, and the global one holds hundreds of built-in names.
  const scopes = sourceCode.scopeManager?.scopes ?? [];
  return (
    scopes.slice(0, OUTER_SCOPES).some(({ set }) => isOwn(set.get(name))) || innerNamesIn(scopes).has(name)
  );
}

const innerNamesIn = memoize((scopes: TSESLint.Scope.Scope[]) => {
  const names = new Set<string>();
  for (const { variables } of scopes.slice(OUTER_SCOPES)) {
    for (const variable of variables) if (isOwn(variable)) names.add(variable.name);
  }
  return names;
});

function isOwn(variable: TSESLint.Scope.Variable | undefined): boolean {
  return !!variable?.defs.length && variable.defs[0].type !== 'ImportBinding';
}

/** The targets of the `{@link}` and `{@inheritDoc}` tags of a comment, in every block. */
export function referencesIn(comment: DocComment): DocDeclarationReference[] {
  const references = inlineNodesOf(comment, DocNodeKind.LinkTag).map((link) => link.codeDestination);
  references.push(comment.inheritDocTag?.declarationReference);
  return references.filter((reference) => reference !== undefined);
}
