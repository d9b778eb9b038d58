import type { DocComment, DocDeclarationReference } from '@tsdoc-kit/tsdoc';
import { nearestName } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { locationOf, type SourceComment, taggedCommentsOf } from '../comments/SourceComment.js';
import { declarationBehind } from '../comments/attachment.js';
import { inheritsFromItself } from '../links/cycles.js';
import type { Declaration } from '../model/model.js';
import { modelOf } from '../model/modelOf.js';
import { matcherFor, mayHaveBrokenReference, placeOf, referencesIn } from '../links/references.js';
import { type Broken, resolve } from '../links/resolve.js';
import { allHiddenAs, publishedLinks } from '../links/visibility.js';
import { parametersOf } from '../params/declared.js';
import { defineRule, type RuleContext } from '../engine/Rule.js';

interface Options {
  ignore: string[];
  visibility: boolean;
}

const messages = {
  unknownName: '"{{name}}" is not in scope, exported or global; correct the name, or write it in backticks.',
  unknownExport: '"{{owner}}" has no export "{{name}}"; correct the name, or write it in backticks.',
  unknownMember: '"{{owner}}" has no member "{{name}}"; correct the name, or write it in backticks.',
  unknownSelector: 'No declaration of "{{name}}" fits the selector "{{selector}}"; correct or remove it.',
  cycle: 'Inheriting from "{{target}}" leads back to this comment; write the text in one place of the cycle.',
  hidden: '"{{target}}" is {{reason}}, so readers cannot follow this link; write the name in backticks.',
  rename: 'Link to "{{name}}".',
};

type MessageId = keyof typeof messages;

/** Follows the targets of `{@link}` and `{@inheritDoc}`. */
export const checkLinks = defineRule<MessageId, Options>({
  name: 'check-links',
  description: 'Require the targets of `{@link}` and `{@inheritDoc}` to exist',
  type: 'problem',
  recommended: true,
  hasSuggestions: true,
  messages,
  options: {
    ignore: {
      description: 'Targets that are not checked. In a pattern, `*` stands for any text.',
      type: 'array',
      items: { type: 'string', minLength: 1 },
      default: [],
    },
    visibility: {
      description: 'Whether a link from a public declaration to a private or `@internal` one is reported.',
      type: 'boolean',
      default: false,
    },
  },
  create: (context, { ignore, visibility }) => ({
    Program() {
      const isIgnored = matcherFor(ignore);
      for (const comment of taggedCommentsOf(context)) {
        if (!visibility && !mayHaveBrokenReference(context, comment)) continue;
        const references = referencesIn(comment).filter((reference) => !isIgnored(reference));
        if (references.length > 0) checkComment(context, comment, references, visibility);
      }
    },
  }),
});

function checkComment(
  context: RuleContext<MessageId>,
  comment: SourceComment,
  references: DocDeclarationReference[],
  visibility: boolean,
): void {
  const { docComment } = comment.lenient;
  const model = modelOf(context);
  const declaration = declarationBehind(context, comment);
  const scope = model.scopeAt(placeOf(context, comment));
  const published = visibility ? publishedLinks(context, comment, references) : undefined;
  let parameters: Set<string | undefined> | undefined;
  for (const reference of references) {
    const resolution = resolve(reference, scope);
    if (resolution?.status === 'found') {
      if (published?.has(reference)) reportHidden(context, reference, resolution.declarations);
    } else if (resolution) {
      parameters ??= parameterNames(context, docComment, declaration);
      if (resolution.index > 0 || !parameters.has(resolution.steps[0].name))
        reportBroken(context, reference, resolution);
    }
  }

  const inherited = docComment.inheritDocTag?.declarationReference;
  const doc =
    inherited && references.includes(inherited) && declaration && model.declarationAt(declaration).doc();
  if (doc && inheritsFromItself(doc, model)) {
    const loc = locationOf(context, inherited.textRange!);
    context.report({ loc, messageId: 'cycle', data: { target: inherited.emitAsTsdoc() } });
  }
}

function reportHidden(
  context: RuleContext<MessageId>,
  reference: DocDeclarationReference,
  targets: Declaration[],
): void {
  const reason = allHiddenAs(targets);
  if (!reason) return;
  const data = { target: reference.emitAsTsdoc().trim(), reason };
  context.report({ loc: locationOf(context, reference.textRange!), messageId: 'hidden', data });
}

/**
 * A comment may link to a parameter that is not in scope: one of a wrapped function, or a property of one.
 */
function parameterNames(
  context: RuleContext<MessageId>,
  docComment: DocComment,
  declaration: TSESTree.Node | undefined,
): Set<string | undefined> {
  const blocks = [...docComment.parameterBlocks, ...docComment.typeParameterBlocks];
  const parameters = (declaration && parametersOf(context, declaration)?.parameters) ?? [];
  return new Set([
    ...blocks.map(({ parameterName }) => parameterName),
    ...parameters.flatMap(({ name, parts }) => [name, ...parts]),
  ]);
}

function reportBroken(
  context: RuleContext<MessageId>,
  reference: DocDeclarationReference,
  broken: Broken,
): void {
  const { status, steps, index, owners } = broken;
  const { name = '', member } = steps[index];
  if (status === 'unselected') {
    const { selector, textRange } = member!.selector!;
    return context.report({
      loc: locationOf(context, textRange!),
      messageId: 'unknownSelector',
      data: { name, selector },
    });
  }
  const range = (member?.memberIdentifier ?? reference).textRange!;
  const source = member ? (reference.packageName ?? '') + (reference.importPath ?? '') : '';
  const path = steps.slice(0, index).map((step) => step.name);
  const likely = member && owners.length > 0 ? nearestName(name, owners[0].memberNames()) : undefined;
  const isPlain = likely !== undefined && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(likely);
  context.report({
    loc: locationOf(context, range),
    messageId: index > 0 ? 'unknownMember' : source ? 'unknownExport' : 'unknownName',
    data: { name, owner: path.join('.') || source },
    suggest: isPlain
      ? [
          {
            messageId: 'rename',
            data: { name: likely },
            fix: (fixer) => fixer.replaceTextRange([range.pos, range.end], likely),
          },
        ]
      : [],
  });
}
