import { type DocComment, type DocDeclarationReference, DocNodeKind } from '@tsdoc-kit/tsdoc';
import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceComment } from '../comments.js';
import { declarationBehind } from '../declarations/attachment.js';
import { innerScopeOf, isImport, lookUp } from '../declarations/bindings.js';
import { nodeAround } from '../declarations/position.js';
import { inlineNodesOf } from '../reading/inlineNodes.js';
import type { FileContext } from '../rule.js';

/** An inline tag up to the first name of its reference, where a member or a selector follows that name. */
const OWNER = /\{@\w+[\s*(]+([^\s*(){}|.#:]+)(?:[.#]|:(?!\/))/y;

/**
 * Tells from its text whether a comment is worth reading, which the lint benchmark shows.
 * One file can prove only cycles, and that something which it declares lacks a member or a selector.
 */
export function mayHaveBrokenReference(context: FileContext, comment: SourceComment): boolean {
  const { sourceCode } = context;
  const { text } = sourceCode;
  for (const { definition, pos } of comment.possibleTags) {
    if (definition.tagNameWithUpperCase === '@INHERITDOC') return true;
    if (text[pos - 1] !== '{') continue;
    if (sourceCode.parserServices?.program) return true;
    OWNER.lastIndex = pos - 1;
    const owner = OWNER.exec(text)?.[1];
    if (owner && seesDeclaration(context, comment, owner)) return true;
  }
  return false;
}

/** Whether a comment can see a name that its file declares, and does not just import. */
function seesDeclaration(context: FileContext, comment: SourceComment, name: string): boolean {
  const declarations = lookUp(context.sourceCode, name, innerScopeOf(placeOf(context, comment)));
  return !!declarations && !declarations.every(isImport);
}

/** The node from which the links of a comment start: its declaration, or else the node around it. */
export function placeOf(context: FileContext, comment: SourceComment): TSESTree.Node {
  return declarationBehind(context, comment) ?? nodeAround(context.sourceCode, comment.token.range[0]);
}

/** The targets of the `{@link}` and `{@inheritDoc}` tags of a comment, in every block. */
export function referencesIn(comment: DocComment): DocDeclarationReference[] {
  const references = inlineNodesOf(comment, DocNodeKind.LinkTag).map((link) => link.codeDestination);
  references.push(comment.inheritDocTag?.declarationReference);
  return references.filter((reference) => reference !== undefined);
}

/** Makes a test for references that fit one of some patterns, in which `*` stands for any text. */
export function matcherFor(patterns: readonly string[]): (reference: DocDeclarationReference) => boolean {
  if (patterns.length === 0) return () => false;
  const sources = patterns.map((pattern) =>
    withDots(pattern)
      .replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
      .replaceAll('*', '.*'),
  );
  const matcher = new RegExp(`^(?:${sources.join('|')})$`);
  return ({ packageName = '', importPath = '', memberReferences }) => {
    const names = memberReferences.map(({ memberIdentifier }) => memberIdentifier?.identifier ?? '');
    return matcher.test(withDots([packageName + importPath || [], names].flat().join('.')));
  };
}

/** `Cog#spin` and `Cog.spin` are one target. */
function withDots(path: string): string {
  return path.replaceAll('#', '.');
}
