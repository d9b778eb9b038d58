import { type ParserMessage, TSDocMessageId } from '@tsdoc-kit/tsdoc';
import type { TSESLint } from '@typescript-eslint/utils';
import { commentsOf, configProblemOf, locationOf, type SourceComment } from '../comments.js';
import { type Change, toFix } from '../fixes/edits.js';
import { guessesFor } from '../fixes/guesses.js';
import { repairsFor } from '../fixes/repairs.js';
import { CommentText } from '../reading/CommentText.js';
import { holdsOnlyPragmas } from '../reading/pragmas.js';
import { defineRule, type RuleContext } from '../rule.js';

interface Options {
  ignore: TSDocMessageId[];
  skipPragmas: boolean;
}

const PARSER_IDS = Object.values(TSDocMessageId);
/** A longer fix goes with the first of its messages alone, or the output would grow quadratically. */
const MOST_REPEATED_LENGTH = 1000;

const messages = {
  'error-loading-config-file': 'The TSDoc configuration did not load:\n{{details}}',
  'error-applying-config': 'The TSDoc configuration does not apply in full:\n{{details}}',
  suggestion: '{{suggestion}}',
  ...(Object.fromEntries(PARSER_IDS.map((id) => [id, `${id}: {{text}}`])) as Record<TSDocMessageId, string>),
};

type MessageId = keyof typeof messages;

/** These are about the choice of tags, which no rewriting of the text around them changes. */
const BEYOND_REPAIR: ReadonlySet<TSDocMessageId> = new Set([
  TSDocMessageId.UndefinedTag,
  TSDocMessageId.UnsupportedTag,
  TSDocMessageId.MissingDeprecationMessage,
]);

function report(
  context: RuleContext<MessageId>,
  { textRange, messageId, unformattedText }: ParserMessage,
  fix?: TSESLint.ReportFixFunction,
  suggest?: TSESLint.ReportSuggestionArray<MessageId>,
  text = unformattedText,
): void {
  context.report({
    loc: locationOf(context, textRange),
    messageId,
    data: { text },
    fix,
    suggest,
  });
}

function reportWithFixes(
  context: RuleContext<MessageId>,
  comment: SourceComment,
  found: ParserMessage[],
): void {
  const text = new CommentText(context, comment);
  const repairs = repairsFor(
    text,
    found.filter(({ messageId }) => !BEYOND_REPAIR.has(messageId)),
  );
  const fixes = new Map<Change, TSESLint.RuleFix | null>();

  function fixOf(change: Change): TSESLint.RuleFix | null {
    if (fixes.has(change)) return fixes.get(change) ?? null;
    const fix = toFix(text, change.edits);
    fixes.set(change, fix && fix.text.length <= MOST_REPEATED_LENGTH ? fix : null);
    return fix;
  }

  for (const message of found) {
    const known = repairs.get(message);
    const choices: Change[] = known ? [known] : guessesFor(text, message);
    const suggestions = choices
      .filter(({ suggestion }) => suggestion)
      .map((choice) => ({
        messageId: 'suggestion' as const,
        data: { suggestion: choice.suggestion },
        fix: () => fixOf(choice),
      }));
    const fix = known && !known.suggestion ? () => fixOf(known) : undefined;
    report(context, message, fix, suggestions, choices[0]?.explanation);
  }
}

/** Reports each message of the parser, with a fix where the author's intention is plain. */
export const syntax = defineRule<MessageId, Options>({
  name: 'syntax',
  description: 'Require doc comments to be valid TSDoc',
  type: 'problem',
  recommended: true,
  fixable: 'code',
  hasSuggestions: true,
  messages,
  options: {
    ignore: {
      description: 'The ids of messages that are not reported.',
      type: 'array',
      items: { type: 'string', enum: PARSER_IDS },
      default: [],
    },
    skipPragmas: {
      description: 'Whether a comment that holds only tool pragmas is left alone.',
      type: 'boolean',
      default: false,
    },
  },
  create: (context, { ignore, skipPragmas }) => ({
    Program() {
      const problem = configProblemOf(context);
      if (problem) {
        const { messageId, details } = problem;
        context.report({ loc: { line: 1, column: 1 }, messageId, data: { details } });
      }
      for (const comment of commentsOf(context)) {
        const { parsed } = comment;
        if (parsed.log.messages.length === 0 || (skipPragmas && holdsOnlyPragmas(parsed))) continue;
        const found = parsed.log.messages.filter(({ messageId }) => !ignore.includes(messageId));
        if (comment.isTooLarge) for (const message of found) report(context, message);
        else if (found.length > 0) reportWithFixes(context, comment, found);
      }
    },
  }),
});
