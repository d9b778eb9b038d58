import type { DocComment } from '@tsdoc-kit/tsdoc';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { locationOf, taggedCommentsOf } from '../comments/SourceComment.js';
import { hasTag } from '../comments/tags.js';
import { openingOf } from '../comments/text.js';
import { declarationBehind, openerOf } from '../comments/attachment.js';
import { throughExport } from '../declarations/exportLists.js';
import { resultOf } from '../declarations/results.js';
import { type Callable, callableOf } from '../declarations/signature.js';
import { isTypeScript } from '../source/language.js';
import { memoize } from '../collections/memoize.js';
import { relatedSignatures } from '../params/related.js';
import { defineRule, type FileContext } from '../engine/Rule.js';

/** Compares the `@returns` of a comment, or its absence, with what the function returns. */
export const checkReturns = defineRule({
  name: 'check-returns',
  description: 'Require `@returns` to match what the function returns',
  type: 'problem',
  recommended: false,
  complete: true,
  messages: {
    needless: 'This function returns nothing; remove "{{tag}}", or move its text to the summary.',
    missing: 'The parameters are described, but not the result; add "@returns".',
  },
  create: (context) => ({
    Program() {
      for (const comment of taggedCommentsOf(context)) {
        const { docComment } = comment.lenient;
        const { returnsBlock } = docComment;
        if (!returnsBlock && !owesResult(docComment)) continue;
        const node = declarationBehind(context, comment);
        const [declaration, another] = node ? throughExport(context.sourceCode, node) : [];
        const callable = !another && callableOf(declaration);
        if (!callable) continue;

        const result = resultOf(context.sourceCode, callable);
        if (!returnsBlock && result === 'value') {
          context.report({ loc: locationOf(context, openerOf(comment)), messageId: 'missing' });
        } else if (
          returnsBlock &&
          result === 'nothing' &&
          !speaksForOthers(context, docComment, declaration)
        ) {
          const { tagName, textRange } = returnsBlock.blockTag;
          context.report({
            loc: locationOf(context, textRange!),
            messageId: 'needless',
            data: { tag: tagName },
          });
        }
      }
    },
  }),
});

/** Whether a comment describes parameters, and the result in no other way. */
function owesResult(comment: DocComment): boolean {
  if (comment.parameterBlocks.length === 0 || comment.inheritDocTag) return false;
  return !hasTag(comment, '@yields', '@yield') && !/^Returns?\b/i.test(openingOf(comment.summarySection));
}

/** Whether a `@returns` may be meant for an override, for another overload, or for the compiler. */
function speaksForOthers(context: FileContext, comment: DocComment, declaration: TSESTree.Node): boolean {
  if (!callableOf(declaration)!.returnType && hasTag(comment, '@abstract', '@virtual')) return true;
  if (!isTypeScript(context) && /\b(?:void|undefined|never)\b/.test(comment.returnsBlock!.jsdocType ?? ''))
    return true;
  return relatedSignatures(context, declaration).some((list) => anyReturns(list, context.sourceCode));
}

const anyReturns = memoize((signatures: Callable[], sourceCode: TSESLint.SourceCode) =>
  signatures.some((signature) => resultOf(sourceCode, signature) !== 'nothing'),
);
