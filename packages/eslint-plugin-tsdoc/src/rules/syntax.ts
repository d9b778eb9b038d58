import { TSDocMessageId } from '@tsdoc-kit/tsdoc';
import { commentsOf, locationOf } from '../comments.js';
import { defineRule } from '../rule.js';
import { settingsOf } from '../settings/settingsOf.js';

interface Options {
  ignore: TSDocMessageId[];
  skipPragmas: boolean;
}

const PARSER_IDS = Object.values(TSDocMessageId);

const messages = {
  'error-loading-config-file': 'The TSDoc configuration did not load:\n{{details}}',
  'error-applying-config': 'The TSDoc configuration does not apply in full:\n{{details}}',
  ...(Object.fromEntries(PARSER_IDS.map((id) => [id, `${id}: {{text}}`])) as Record<TSDocMessageId, string>),
};

/** Reports each message of the parser. */
export const syntax = defineRule<keyof typeof messages, Options>({
  name: 'syntax',
  description: 'Require doc comments to be valid TSDoc',
  type: 'problem',
  recommended: true,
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
  create: (context, { ignore }) => ({
    Program() {
      const { problem } = settingsOf(context);
      if (problem) {
        const { messageId, details } = problem;
        context.report({ loc: { line: 1, column: 1 }, messageId, data: { details } });
      }
      for (const comment of commentsOf(context)) {
        for (const message of comment.parsed.log.messages) {
          const { messageId, textRange } = message;
          if (ignore.includes(messageId)) continue;
          context.report({
            loc: locationOf(context, textRange),
            messageId,
            data: { text: message.unformattedText },
          });
        }
      }
    },
  }),
});
