import { formatComment } from '@tsdoc-kit/tsdoc';
import { commentsOf, type SourceComment } from '../comments/SourceComment.js';
import { defineRule } from '../engine/Rule.js';
import { type Edit, narrowed } from '../fixes/edits.js';
import { endsFileLine, indentationAt, lineEndNear } from '../source/margins.js';

interface Options {
  width: number | undefined;
  reflow: boolean;
}

const CLOSER = '*/';

/** A comment that shares a line with code keeps its number of lines, since a line end can end a statement. */
function formatted(source: string, { token, parsed }: SourceComment, options: Options): Edit | undefined {
  const { pos, end } = token;
  const written = source.slice(pos, end);
  const { configuration } = parsed;
  // No fix may touch the closer, so of the two stars in "**/" it is the first that goes.
  const editTo = (text: string): Edit | undefined =>
    narrowed(source, { pos, end: end - CLOSER.length, text: text.slice(0, -CLOSER.length) });
  const indent = indentationAt(source, pos);
  if (indent === undefined && written.includes('\n')) return undefined;
  if (indent === undefined || !endsFileLine(source, end)) {
    return editTo(formatComment(written, { indent, configuration }));
  }
  // A comment of one line has no line end of its own to go by.
  const lineEnd = lineEndNear(source, pos);
  const text = formatComment(written + lineEnd, { ...options, indent, configuration });
  return editTo(text.slice(0, -lineEnd.length));
}

/** Reports a comment that `formatComment` would change, at the first character that differs, if --fix can. */
export const format = defineRule<'untidy', Options>({
  name: 'format',
  description: 'Enforce aligned stars and, optionally, a line width',
  type: 'layout',
  recommended: false,
  fixable: 'whitespace',
  messages: { untidy: 'From here on, this comment is not aligned or wrapped as it should be; run --fix.' },
  options: {
    width: {
      description: 'The most characters in a line, indentation included. Without it, no line is wrapped.',
      type: 'integer',
      minimum: 1,
    },
    reflow: {
      description: 'Whether words that overflow a line join the next one, where the sentence goes on there.',
      type: 'boolean',
      default: false,
    },
  },
  *check(file, options) {
    for (const comment of commentsOf(file)) {
      if (comment.isTooLarge) continue;
      const edit = formatted(file.text, comment, options);
      if (!edit) continue;
      yield {
        at: { pos: edit.pos, end: edit.pos + 1 },
        messageId: 'untidy',
        fix: () => ({ edits: [edit] }),
        needsSafeFix: true,
      };
    }
  },
});
