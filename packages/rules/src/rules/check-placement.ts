import { holdsOnlyPragmas } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { commentsOf, isDocComment, locationOf, type SourceComment } from '../comments/SourceComment.js';
import { isStandard, meantNameOf, tagsIn } from '../comments/tags.js';
import { commentOn, openerOf, standsAlone, tokenBehind } from '../comments/attachment.js';
import { isDeclaration } from '../declarations/members.js';
import { nodeAround, nodeStartingAt } from '../declarations/position.js';
import { declarationIn } from '../declarations/signature.js';
import { treeOf } from '../declarations/tree.js';
import { defineRule, type RuleContext } from '../engine/Rule.js';
import { settingsOf } from '../source/settingsOf.js';

const messages = {
  oneStar: 'This comment has "{{tag}}", but tools read only one that opens with "/**"; add the second star.',
  orphan: 'No declaration follows this doc comment; move it above one, or open it with "/*".',
  trailing: 'A doc comment describes what follows it; move this one above the code on its line.',
  shadowed:
    'Another doc comment follows, and tools read only the last; merge the two, or open this one with "/*".',
  addStar: 'Open it with "/**".',
  removeStar: 'Open it with "/*".',
};

type Context = RuleContext<keyof typeof messages>;

/** Statements that declare nothing. One that is an expression may, as `this.size = 0` does in JavaScript. */
const DECLARES_NOTHING = /^(?!Expression)\w+Statement$|^ImportDeclaration$/;
const LICENCE = /\b(?:copyright|licen[cs]ed?)\b/i;

/** Reports a comment that tools will not attach to the declaration that it was written for. */
export const checkPlacement = defineRule({
  name: 'check-placement',
  description: 'Require a doc comment to open with `/**` and to stand before a declaration',
  type: 'problem',
  recommended: false,
  complete: true,
  hasSuggestions: true,
  messages,
  create: (context) => ({
    Program() {
      const { sourceCode } = context;
      for (const token of sourceCode.getAllComments()) {
        if (token.value.includes('@') && isPlainBlock(sourceCode.text, token))
          checkPlainComment(context, token);
      }
      for (const comment of commentsOf(context)) if (!comment.isTooLarge) checkDocComment(context, comment);
    },
  }),
});

/** `/*!` marks a licence, and a comment with a second opener is code that was commented out. */
function isPlainBlock(text: string, token: TSESTree.Comment): boolean {
  return text.startsWith('/*', token.range[0]) && !isDocComment(text, token) && !/^!|\/\*/.test(token.value);
}

function checkPlainComment(context: Context, token: TSESTree.Comment): void {
  const next = context.sourceCode.getTokenAfter(token, { includeComments: true });
  const isAbove = !!next && next.loc.start.line <= token.loc.end.line + 1;
  const node = isAbove ? nodeStartingAt(context.sourceCode, next.range[0]) : undefined;
  const declaration = node && declarationIn(node);
  if (!declaration || !isDeclaration(declaration) || commentOn(context, declaration)) return;
  if (standsAlone(token.value)) return;

  const { docComment } = settingsOf(context).lenientParser.parseString(`/**${token.value}*/`);
  // The compiler's `stripInternal` takes `@internal` from any comment.
  const tag =
    docComment.inheritDocTag ??
    tagsIn(docComment).find((one) => isStandard(one) && meantNameOf(one) !== '@internal');
  if (!tag) return;
  const [pos, end] = [token.range[0], token.range[0] + '/*'.length];
  context.report({
    loc: locationOf(context, { pos, end }),
    messageId: 'oneStar',
    data: { tag: tag.tagName },
    suggest: [{ messageId: 'addStar', fix: () => ({ range: [end, end], text: '*' }) }],
  });
}

function checkDocComment(context: Context, comment: SourceComment): void {
  const messageId = misplacementOf(context, comment.token);
  if (!messageId || needsNoDeclaration(context, comment)) return;
  const opener = openerOf(comment);
  context.report({
    loc: locationOf(context, opener),
    messageId,
    suggest: [{ messageId: 'removeStar', fix: () => ({ range: [opener.end - 1, opener.end], text: '' }) }],
  });
}

function misplacementOf(
  context: Context,
  token: TSESTree.Comment,
): 'orphan' | 'trailing' | 'shadowed' | undefined {
  const { sourceCode } = context;
  const { text } = sourceCode;
  const next = tokenBehind(context, token);
  const previous = sourceCode.getTokenBefore(token, { includeComments: true });
  const followsCode =
    previous?.loc.end.line === token.loc.start.line && ',;'.includes(text[previous.range[0]]);
  if (followsCode && next?.loc.start.line !== token.loc.end.line) return 'trailing';
  if (!next || '}])'.includes(text[next.range[0]])) return 'orphan';
  if (isDocComment(text, next)) return 'shadowed';
  return DECLARES_NOTHING.test(nodeStartingAt(sourceCode, next.range[0])?.type ?? '') ? 'orphan' : undefined;
}

/**
 * Whether a comment is a banner of stars, is addressed to some other tool, or is there for readers of the
 * file.
 */
function needsNoDeclaration(context: Context, { token, parsed, lenient }: SourceComment): boolean {
  if (
    token.value.startsWith('**') ||
    standsAlone(token.value) ||
    holdsOnlyPragmas(parsed.sourceRange.toString())
  )
    return true;
  if (!tagsIn(lenient.docComment).every(isStandard)) return true;

  const { sourceCode } = context;
  const next = tokenBehind(context, token);
  const isStacked = !!next && isDocComment(sourceCode.text, next);
  // What it describes may be commented out.
  if (!isStacked && sourceCode.getTokenAfter(token, { includeComments: true })?.type === 'Line') return true;

  const { program } = treeOf(sourceCode);
  const isSetApart = !isStacked || next.loc.start.line > token.loc.end.line + 1;
  if (token.range[0] < (program.body.find(isCode)?.range[0] ?? Infinity))
    return isSetApart || LICENCE.test(token.value);
  // An overview below the imports, or the heading of a section.
  const { parameterBlocks, returnsBlock } = lenient.docComment;
  return (
    isStacked &&
    isSetApart &&
    parameterBlocks.length === 0 &&
    !returnsBlock &&
    nodeAround(sourceCode, token.range[0]) === program
  );
}

/** A header may stand below `'use strict'`. */
function isCode(statement: TSESTree.Node): boolean {
  return !('directive' in statement && statement.directive);
}
