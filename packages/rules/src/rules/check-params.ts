import type { DocParamBlock } from '@tsdoc-kit/tsdoc';
import { nearestName, type Range } from '@tsdoc-kit/tsdoc/internal';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { locationOf, type SourceComment, taggedCommentsOf } from '../comments/SourceComment.js';
import { reorderBlocks } from '../fixes/reorder.js';
import { commentOn, declarationBehind } from '../comments/attachment.js';
import { throughExport } from '../declarations/exportLists.js';
import { callableOf } from '../declarations/signature.js';
import { isTypeScript } from '../source/language.js';
import {
  type Parameter,
  parametersOf,
  plainNameOf,
  propertyNamesOf,
  typeParametersOf,
} from '../params/declared.js';
import { entriesOf, type Entry, offsetOf } from '../params/documented.js';
import { match, type Match } from '../params/match.js';
import { defineRule, type RuleContext } from '../engine/Rule.js';

const messages = {
  unknown: 'The signature has no {{noun}} "{{name}}"; rename or remove this block.',
  renamed:
    'The signature has no {{noun}} "{{name}}", but an undescribed "{{likely}}"; rename or rewrite this block.',
  unknownProperty: 'The type of "{{root}}" has no property "{{name}}"; rename or remove this block.',
  repeated: '"{{name}}" is already described; merge the two blocks.',
  order: '"{{name}}" comes before "{{other}}" in the signature; describe them in that order.',
  missing: 'Other {{noun}}s are described, but not {{names}}; describe all or none.',
  rename: 'Rename to "{{name}}".',
};

type MessageId = keyof typeof messages;

/** The blocks of one tag in one comment. */
interface Subject {
  context: RuleContext<MessageId>;
  comment: SourceComment;
  declaration: TSESTree.Node;
  blocks: ReadonlyArray<DocParamBlock>;
  noun: 'parameter' | 'type parameter';
}

const MOST_SUGGESTIONS = 3;

/** Compares `@param` and `@typeParam` blocks with the signature. */
export const checkParams = defineRule<MessageId>({
  name: 'check-params',
  description: 'Require `@param` and `@typeParam` blocks to match the signature',
  type: 'problem',
  recommended: true,
  fixable: 'code',
  hasSuggestions: true,
  messages,
  create: (context) => ({
    Program() {
      for (const comment of taggedCommentsOf(context)) {
        const parameterTags = countTags(comment, '@PARAM');
        const typeParameterTags = countTags(comment, '@TYPEPARAM');
        if (parameterTags + typeParameterTags === 0) continue;
        const node = declarationBehind(context, comment);
        const declarations = node ? throughExport(context.sourceCode, node) : [];
        if (declarations.length !== 1) continue;
        const [declaration] = declarations;
        if (parameterTags > 0 && !listsPlainly(comment, parameterTags, declaration)) {
          const blocks = comment.lenient.docComment.parameterBlocks;
          check({ context, comment, declaration, blocks, noun: 'parameter' }, parametersOf);
        }
        if (typeParameterTags > 0) {
          const blocks = comment.lenient.docComment.typeParameterBlocks;
          check({ context, comment, declaration, blocks, noun: 'type parameter' }, typeParametersOf);
        }
      }
    },
  }),
});

function countTags({ possibleTags }: SourceComment, upperCaseName: string): number {
  let count = 0;
  for (const { definition } of possibleTags) if (definition.tagNameWithUpperCase === upperCaseName) count++;
  return count;
}

/** The usual case, told without a lenient parse or a table of names, which the lint benchmark shows. */
function listsPlainly({ parsed }: SourceComment, tagCount: number, declaration: TSESTree.Node): boolean {
  const blocks = parsed.docComment.parameterBlocks;
  const params = callableOf(declaration)?.params;
  return (
    params?.length === tagCount &&
    blocks.length === tagCount &&
    params.every((node, index) => plainNameOf(node) === blocks[index].parameterName)
  );
}

/** In JavaScript, it is `@template` that declares them. */
function declaresTypeParameters({ context, blocks }: Subject): boolean {
  return !isTypeScript(context) && blocks.some(({ blockTag }) => blockTag.tagName === '@template');
}

function check(subject: Subject, listOf: typeof parametersOf): void {
  const { context, declaration, blocks } = subject;
  const list = blocks.length > 0 && listOf(context, declaration);
  if (!list || (list.parameters.length === 0 && declaresTypeParameters(subject))) return;
  const result = match(entriesOf(blocks, context.sourceCode.text), list);
  const misspelt = reportUnknown(subject, result);
  for (const entry of result.repeats) {
    const loc = locationOf(context, rangeOf(entry, entry.name));
    context.report({ loc, messageId: 'repeated', data: { name: entry.name } });
  }
  reportProperties(subject, result, list.parameters);
  reportOrder(subject, result);
  reportMissing(subject, result, misspelt);
}

function rangeOf(entry: Entry, name: string, indexInName = 0): Range {
  const pos = offsetOf(entry) + indexInName;
  return { pos, end: pos + name.length };
}

function renamings({ pos, end }: Range, names: string[]): TSESLint.ReportSuggestionArray<MessageId> {
  return names.map((name) => ({
    messageId: 'rename',
    data: { name },
    fix: (fixer) => fixer.replaceTextRange([pos, end], name),
  }));
}

/** Returns the parameters that were probably meant, so that one slip gives one report. */
function reportUnknown({ context, noun }: Subject, result: Match): Set<string | undefined> {
  const { unknown, undescribed, successors } = result;
  const misspelt = new Set<string | undefined>();
  const spare = undescribed.map(({ name }) => name!).filter((name) => name !== 'this');
  for (const entry of unknown) {
    const range = rangeOf(entry, entry.root);
    const likely = nearestName(entry.root, spare) ?? successors.get(entry.root);
    misspelt.add(likely);
    context.report({
      loc: locationOf(context, range),
      messageId: likely ? 'renamed' : 'unknown',
      data: { noun, name: entry.root, likely },
      suggest: renamings(range, likely ? [likely] : spare.slice(0, MOST_SUGGESTIONS)),
    });
  }
  return misspelt;
}

function reportProperties({ context }: Subject, { indices }: Match, parameters: Parameter[]): void {
  for (const [entry, index] of indices) {
    const { root } = entry;
    if (entry.name[root.length] !== '.') continue;
    if (root !== parameters[index].name && parameters[index].parts.has(root)) continue;
    const [name] = entry.name.slice(root.length + 1).split(/[.[]/, 1);
    const properties = propertyNamesOf(parameters[index]);
    if (!properties || properties.has(name)) continue;
    const range = rangeOf(entry, name, root.length + 1);
    const likely = nearestName(name, properties);
    context.report({
      loc: locationOf(context, range),
      messageId: 'unknownProperty',
      data: { root, name },
      suggest: renamings(range, likely ? [likely] : []),
    });
  }
}

function reportOrder({ context, comment }: Subject, { indices, isLoose }: Match): void {
  // A block with several names stands for its first.
  const written = [...indices.keys()].filter(({ offset }) => offset === undefined);
  const compare = (a: Entry, b: Entry): number => indices.get(a)! - indices.get(b)!;
  const early = written.findIndex((entry, at) => at > 0 && compare(written[at - 1], entry) > 0);
  if (early < 0 || isLoose) return;
  const entry = written[early];
  const blocksOf = (entries: Entry[]): DocParamBlock[] => entries.map(({ block }) => block);
  context.report({
    loc: locationOf(context, rangeOf(entry, entry.name)),
    messageId: 'order',
    data: { name: entry.root, other: written[early - 1].root },
    fix: {
      edits: reorderBlocks(
        comment.lenient.docComment,
        blocksOf(written),
        blocksOf(written.toSorted(compare)),
      ),
    },
  });
}

function reportMissing(subject: Subject, result: Match, misspelt: Set<string | undefined>): void {
  const { context, comment, blocks, noun } = subject;
  if (result.indices.size === 0 || result.isLoose || comment.lenient.docComment.inheritDocTag) return;
  if (blocks.some(({ parameterName }) => parameterName === '')) return;
  const names = result.undescribed
    .filter(
      ({ name, node, isExpected }) => isExpected && !misspelt.has(name) && !hasOwnComment(subject, node),
    )
    .map(({ name }) => `"${name}"`);
  if (names.length === 0) return;
  context.report({
    loc: locationOf(context, blocks[0].blockTag.textRange!),
    messageId: 'missing',
    data: { noun, names: names.join(', ') },
  });
}

function hasOwnComment({ context, comment }: Subject, node: Parameter['node']): boolean {
  // In `a => …`, the function's comment stands before the parameter too.
  return (commentOn(context, node) ?? comment) !== comment;
}
