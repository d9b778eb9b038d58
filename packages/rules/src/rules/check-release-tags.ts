import { TSDocTagSyntaxKind } from '@tsdoc-kit/tsdoc';
import type { TSESTree } from '@typescript-eslint/utils';
import { locationOf, type SourceComment, taggedCommentsOf } from '../comments/SourceComment.js';
import { commentOn, declarationBehind } from '../comments/attachment.js';
import { throughExport } from '../declarations/exportLists.js';
import { exportedDeclarations, groupByName, headOf, isAugmentation } from '../declarations/exports.js';
import { isConstructor, isPrivate } from '../declarations/signature.js';
import { modelOf, seesOtherFiles } from '../model/modelOf.js';
import { isLessPublic, type Level, levelIn, levelOf, levelOfEntity, levelOfTag } from '../release/levels.js';
import { entityUsedBy, usesIn } from '../release/uses.js';
import { defineRule, type RuleContext } from '../engine/Rule.js';

interface Options {
  requireOnExports: boolean;
}

const messages = {
  conflict: '"{{tag}}" contradicts "{{earlier}}"; keep one release tag.',
  lessPublic: 'This signature is @{{level}}, but "{{name}}" is @{{usedLevel}}; change one of the two tags.',
  missing: '"{{name}}" is exported without a release tag; add @public, @beta, @alpha or @internal.',
  remove: 'Remove "{{tag}}".',
};

type Context = RuleContext<keyof typeof messages>;

/** Checks that release tags agree with each other and with the signatures that they cover. */
export const checkReleaseTags = defineRule<keyof typeof messages, Options>({
  name: 'check-release-tags',
  description: 'Require release tags to be consistent',
  type: 'problem',
  recommended: true,
  hasSuggestions: true,
  messages,
  options: {
    requireOnExports: {
      description: 'Whether each export needs a release tag.',
      type: 'boolean',
      default: false,
    },
  },
  create: (context, { requireOnExports }) => ({
    Program() {
      const tagged = taggedCommentsOf(context).filter((comment) => hasModifier(comment) && levelIn(comment));
      for (const comment of tagged) reportConflicts(context, comment);

      // In a model of one file, only this file's tags can be less public than a signature.
      let least: Level = seesOtherFiles(context) ? 'internal' : 'public';
      for (const comment of tagged) if (isLessPublic(levelIn(comment)!, least)) least = levelIn(comment)!;
      const covered = tagged
        .filter((comment) => isLessPublic(least, levelIn(comment)!))
        .flatMap((comment) => declarationBehind(context, comment) ?? [])
        .flatMap((node) => throughExport(context.sourceCode, node));
      // Several namespaces may export one declaration.
      const reported = new Set<string>();
      for (const declaration of new Set(covered)) reportUses(context, declaration, reported);

      if (requireOnExports) reportUntagged(context);
    },
  }),
});

function hasModifier({ possibleTags }: SourceComment): boolean {
  return possibleTags.some(({ definition }) => definition.syntaxKind === TSDocTagSyntaxKind.ModifierTag);
}

function reportConflicts(context: Context, comment: SourceComment): void {
  const { nodes } = comment.lenient.docComment.modifierTagSet;
  if (nodes.length < 2) return;
  const [first, ...others] = nodes.filter(levelOfTag);
  for (const tag of others) {
    if (levelOfTag(tag) === levelOfTag(first)) continue;
    context.report({
      loc: locationOf(context, tag.textRange!),
      messageId: 'conflict',
      data: { tag: tag.tagName, earlier: first.tagName },
      suggest: [tag, first].map(({ tagName, textRange }) => ({
        messageId: 'remove',
        data: { tag: tagName },
        fix: (fixer) =>
          fixer.removeRange(withSpacing(context.sourceCode.text, textRange!.pos, textRange!.end)),
      })),
    });
  }
}

/** Widens the range of a tag by the space before it, or to its whole line if nothing else is there. */
function withSpacing(text: string, pos: number, end: number): [number, number] {
  let [start, stop] = [pos, end];
  while (/[ \t*]/.test(text[start - 1])) start--;
  while (/[ \t\r]/.test(text[stop])) stop++;
  if (text[start - 1] === '\n' && text[stop] === '\n') return [start, stop + 1];
  return [text[pos - 1] === ' ' ? pos - 1 : pos, end];
}

function reportUses(context: Context, declaration: TSESTree.Node, reported: Set<string>): void {
  const model = modelOf(context);
  const level = !isHidden(declaration) && levelOf(model.declarationAt(declaration));
  if (!level) return;
  for (const use of usesIn(context, declaration)) {
    const entity = entityUsedBy(use, model);
    const usedLevel = entity && levelOfEntity[use.meaning](entity);
    const key = `${use.user.range[0]} ${use.name}`;
    if (!usedLevel || !isLessPublic(usedLevel, level) || reported.has(key)) continue;
    reported.add(key);
    context.report({ node: use.node, messageId: 'lessPublic', data: { level, name: use.name, usedLevel } });
  }
}

/** Whether a declaration lies in a function body or a private member, where a tag releases nothing. */
function isHidden(declaration: TSESTree.Node): boolean {
  for (let outer = declaration.parent; outer; outer = outer.parent) {
    if (outer.type === 'BlockStatement' || (isPrivate(outer) && !isConstructor(outer))) return true;
  }
  return false;
}

function reportUntagged(context: Context): void {
  for (const group of groupByName(exportedDeclarations(context))) {
    const [{ name, declaration }] = group;
    const places = group.flatMap((item) => [item.declaration, ...item.mentions]);
    if (isAugmentation(declaration) || places.some((node) => levelIn(commentOn(context, node)))) continue;
    context.report({
      loc: headOf(context.sourceCode, declaration).loc,
      messageId: 'missing',
      data: { name },
    });
  }
}
