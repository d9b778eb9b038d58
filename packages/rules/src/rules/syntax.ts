import { type ParserMessage, TSDocMessageId } from '@tsdoc-kit/tsdoc';
import { factsOf, type ForeignBlock, holdsOnlyPragmas, indexAfter } from '@tsdoc-kit/tsdoc/internal';
import { commentsOf, configProblemOf, locationOf, type SourceComment } from '../comments/SourceComment.js';
import { toFix } from '../fixes/edits.js';
import { guessesFor } from '../fixes/guesses.js';
import { repairsFor } from '../fixes/repairs.js';
import { CommentText } from '../prose/CommentText.js';
import { certainMessagesOf } from '../comments/strayBytes.js';
import { defineRule, type RuleContext } from '../engine/Rule.js';
import { readEslintSettings } from '../source/settingsOf.js';

interface Options {
  ignore: TSDocMessageId[];
  skipPragmas: boolean;
  skipForeignBlocks: boolean;
}

const PARSER_IDS = Object.values(TSDocMessageId);

const messages = {
  'error-loading-config-file': 'The TSDoc configuration did not load:\n{{details}}',
  'error-applying-config': 'The TSDoc configuration does not apply in full:\n{{details}}',
  ...(Object.fromEntries(PARSER_IDS.map((id) => [id, `${id}: {{text}}`])) as Record<TSDocMessageId, string>),
};

type MessageId = keyof typeof messages;

/** These are about the choice of tags, which no rewriting of the text around them changes. */
const BEYOND_REPAIR: ReadonlySet<TSDocMessageId> = new Set([
  TSDocMessageId.UndefinedTag,
  TSDocMessageId.UnsupportedTag,
  TSDocMessageId.MissingDeprecationMessage,
]);

/** The foreign tag in whose body a message lies. */
function ownerOf(
  { foreignBlocks }: SourceComment,
  { textRange: { pos } }: ParserMessage,
): ForeignBlock | undefined {
  const block = foreignBlocks[indexAfter(foreignBlocks, pos)];
  return block?.pos < pos ? block : undefined;
}

function adviceOn({ tagName }: ForeignBlock): string {
  return ` Another tool may read the text after "${tagName}" as it is, so --fix leaves it: mend it by hand, or set the option "skipForeignBlocks".`;
}

/** Whether an undefined tag is neither a slip for a known one, nor an `@` in a sentence. */
function isOwnTag(text: CommentText, message: ParserMessage): boolean {
  const { pos } = message.textRange;
  return !factsOf(message).meantTag && (text.source[pos - 1] === '{' || text.startsLine(pos));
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
  for (const message of found) {
    const repair = repairs.get(message);
    const guesses = repair ? [] : guessesFor(text, message);
    const owner = ownerOf(comment, message);
    if (owner && repair) {
      repair.suggestion = `Write it as TSDoc, if no tool reads the text after "${owner.tagName}".`;
      repair.scope = 'wording';
    }
    const wording = (repair ?? guesses[0])?.explanation ?? message.unformattedText;
    const isUndefined = message.messageId === TSDocMessageId.UndefinedTag;
    const isCostlySynonym = isUndefined && guesses[0]?.explanation !== undefined;
    // `tag-spelling` could add nothing to this report, unless it may fix it.
    if (isCostlySynonym && !readEslintSettings(context).unsafeFixes)
      comment.reportedSynonyms.add(message.textRange.pos);
    const wantsDefinition = isCostlySynonym || (isUndefined && isOwnTag(text, message));
    context.report({
      loc: locationOf(context, message.textRange),
      messageId: message.messageId,
      data: { text: wording + (owner ? adviceOn(owner) : ''), wantsDefinition },
      fix: repair,
      suggest: guesses
        .filter(({ edits }) => edits.length > 0)
        .map(({ suggestion, edits }) => ({
          messageId: 'suggestion',
          data: { suggestion },
          fix: () => toFix(text, edits),
        })),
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
    skipForeignBlocks: {
      description: "Whether the text after a tag that is not TSDoc's is left to the tool that reads it.",
      type: 'boolean',
      default: false,
    },
  },
  create: (context, { ignore, skipPragmas, skipForeignBlocks }) => ({
    Program() {
      const problem = configProblemOf(context);
      if (problem) {
        const { messageId, details } = problem;
        context.report({ loc: { line: 1, column: 1 }, messageId, data: { details } });
      }
      for (const comment of commentsOf(context)) {
        const { parsed } = comment;
        if (
          parsed.log.messages.length === 0 ||
          (skipPragmas && holdsOnlyPragmas(parsed.sourceRange.toString()))
        )
          continue;
        const found = certainMessagesOf(comment).filter(
          (message) =>
            !ignore.includes(message.messageId) && !(skipForeignBlocks && ownerOf(comment, message)),
        );
        if (!comment.isTooLarge) reportWithFixes(context, comment, found);
        else
          for (const { textRange, messageId, unformattedText: text } of found)
            context.report({ loc: locationOf(context, textRange), messageId, data: { text } });
      }
    },
  }),
});
