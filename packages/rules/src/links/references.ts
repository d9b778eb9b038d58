import {
  type DocComment,
  type DocDeclarationReference,
  type DocLinkTag,
  DocNodeKind,
  TSDocConfiguration,
  TSDocParser,
} from '@tsdoc-kit/tsdoc';
import type { TSESTree } from '@typescript-eslint/utils';
import { declarationBehind } from '../comments/attachment.js';
import { inlineNodesOf } from '../comments/inlineNodes.js';
import type { SourceComment } from '../comments/SourceComment.js';
import { hasStrayBytes } from '../comments/strayBytes.js';
import { declaredIn, innerScopeOf, isImport, lookUp } from '../declarations/bindings.js';
import { nodeAround } from '../declarations/position.js';
import type { Model } from '../model/model.js';
import type { SourceFile } from '../source/SourceFile.js';

/** An inline tag up to the first name of its reference, where a member or a selector follows that name. */
const OWNER = /\{@\w+[\s*(]+([^\s*(){}|.#:]+)(?:[.#]|:(?!\/))/y;
/** An inline tag whose target is an address, or one name and no more. */
const PLAIN_TARGET = /\{@\w+ (?:https?:\/\/|([\w$]+) ?[|}])/y;
const LINK_SYNONYM = /^@link(?:code|plain)$/i;

let standardParser: TSDocParser | undefined;

/**
 * Tells from its text whether a comment is worth reading, which the lint benchmark shows.
 * One file can prove only cycles, and that something which it declares lacks a member or a selector.
 */
export function mayHaveBrokenReference(comment: SourceComment, model: Model): boolean {
  const { file } = comment;
  const { text } = file;
  for (const { definition, pos } of comment.possibleTags) {
    if (definition.tagNameWithUpperCase === '@INHERITDOC') return true;
    if (text[pos - 1] !== '{') continue;
    if (model.seesOtherFiles) {
      if (leadsSomewhere(file, pos - 1)) continue;
      return true;
    }
    OWNER.lastIndex = pos - 1;
    const owner = OWNER.exec(text)?.[1];
    if (owner && seesDeclaration(comment, owner)) return true;
  }
  return false;
}

/** Whether an inline tag links to an address, or to a name that the top of the file declares or imports. */
function leadsSomewhere(file: SourceFile, start: number): boolean {
  PLAIN_TARGET.lastIndex = start;
  const [isPlain, name] = PLAIN_TARGET.exec(file.text) ?? [];
  return !!isPlain && (!name || declaredIn(file.tree.program, file).has(name));
}

/** Whether a comment can see a name that its file declares, and does not just import. */
function seesDeclaration(comment: SourceComment, name: string): boolean {
  const declarations = lookUp(comment.file, name, innerScopeOf(placeOf(comment)));
  return !!declarations && !declarations.every(isImport);
}

/** The node from which the links of a comment start: its declaration, or else the node around it. */
export function placeOf(comment: SourceComment): TSESTree.Node {
  return declarationBehind(comment) ?? nodeAround(comment.file, comment.token.pos);
}

/** Once a project defines `{@linkcode}`, its parser leaves the content unread. Editors still follow it. */
function definedLinksIn(comment: DocComment): DocLinkTag[] {
  const defined = inlineNodesOf(comment, DocNodeKind.InlineTag).filter(({ tagName }) =>
    LINK_SYNONYM.test(tagName),
  );
  if (defined.length === 0) return [];
  standardParser ??= new TSDocParser(new TSDocConfiguration({ dialect: 'lenient' }));
  const links = inlineNodesOf(standardParser.parseRange(comment.textRange!).docComment, DocNodeKind.LinkTag);
  const starts = new Set(defined.map(({ textRange }) => textRange!.pos));
  return links.filter(({ textRange }) => starts.has(textRange!.pos));
}

/** The links of a comment, under any of their names. */
export function linksIn(comment: DocComment): DocLinkTag[] {
  return [...inlineNodesOf(comment, DocNodeKind.LinkTag), ...definedLinksIn(comment)];
}

/**
 * The targets of the links and of the `{@inheritDoc}` of a comment, but for those that it could not decode.
 */
export function referencesIn(comment: SourceComment): DocDeclarationReference[] {
  const { docComment } = comment.lenient;
  const references = linksIn(docComment).map((link) => link.codeDestination);
  return [...references, docComment.inheritDocTag?.declarationReference]
    .filter((reference) => reference !== undefined)
    .filter(({ textRange }) => !hasStrayBytes(textRange!.buffer.slice(textRange!.pos, textRange!.end + 1)));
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
