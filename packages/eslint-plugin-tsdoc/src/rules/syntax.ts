import { type ParserMessage, TSDocMessageId } from '@tsdoc-kit/tsdoc';
import type { TSESLint } from '@typescript-eslint/utils';
import { commentsOf, locationOf, type SourceComment } from '../comments.js';
import { type Repair, toFix } from '../fixes/edits.js';
import { type Guess, guessesFor } from '../fixes/guesses.js';
import { repairsFor } from '../fixes/repairs.js';
import { CommentText } from '../reading/CommentText.js';
import { holdsOnlyPragmas } from '../reading/pragmas.js';
import { defineRule, type RuleContext } from '../rule.js';
import { settingsOf } from '../settings/settingsOf.js';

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

function reportAll(context: RuleContext<MessageId>, comment: SourceComment, found: ParserMessage[]): void {
  const text = new CommentText(context, comment);
  const repairable = found.filter(({ messageId }) => !BEYOND_REPAIR.has(messageId));
  const repairs = repairsFor(text, repairable);
  const fixes = new Map<Repair, TSESLint.RuleFix | null>();

  function fixOf(repair: Repair): TSESLint.RuleFix | null {
    if (fixes.has(repair)) return fixes.get(repair) ?? null;
    const fix = toFix(text, repair.edits);
    fixes.set(repair, fix && fix.text.length <= MOST_REPEATED_LENGTH ? fix : null);
    return fix;
  }

  function suggest(
    suggestion: string,
    fix: TSESLint.RuleFix | null,
  ): TSESLint.ReportSuggestionArray<MessageId> {
    return fix ? [{ messageId: 'suggestion', data: { suggestion }, fix: () => fix }] : [];
  }

  for (const message of found) {
    const repair = repairs.get(message);
    const guessed = ({ suggestion, edits }: Guess): TSESLint.ReportSuggestionArray<MessageId> =>
      suggest(suggestion, toFix(text, edits));
    context.report({
      loc: locationOf(context, message.textRange),
      messageId: message.messageId,
      data: { text: message.unformattedText },
      fix: repair && !repair.suggestion ? () => fixOf(repair) : undefined,
      suggest: repair
        ? repair.suggestion
          ? suggest(repair.suggestion, fixOf(repair))
          : undefined
        : guessesFor(text, message).flatMap(guessed),
    });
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
      const { problem } = settingsOf(context);
      if (problem) {
        const { messageId, details } = problem;
        context.report({ loc: { line: 1, column: 1 }, messageId, data: { details } });
      }
      for (const comment of commentsOf(context)) {
        const { parsed } = comment;
        if (parsed.log.messages.length === 0 || (skipPragmas && holdsOnlyPragmas(parsed))) continue;
        const found = parsed.log.messages.filter(({ messageId }) => !ignore.includes(messageId));
        if (found.length > 0) reportAll(context, comment, found);
      }
    },
  }),
});
