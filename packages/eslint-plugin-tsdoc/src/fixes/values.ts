import type { CommentText } from '../reading/CommentText.js';
import type { Passage } from '../reading/passages.js';
import { insert, type Repair, surround } from './edits.js';

/** A literal, a call or a function, with nothing after it. */
const EXPRESSION =
  /^(?:\[.*\]|\{(?!@).*\}|"[^"]*"|'[^']*'|\/.+\/[a-z]*|(?:new )?[\w$.]+(?:<.*>)?\(.*\)|(?:\([^()]*\)|\w+) => .*)$/;
const NAME_IN_BRACES = /^\{[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*\}$/;
/** The patterns above look at no longer a value. */
const MOST_EXAMINED = 200;

/** Mends as a whole a block that holds one value: the code of `@defaultValue`, or the name in `@see {Name}`. */
export function repairValue(text: CommentText, passage: Passage): Repair | undefined {
  const { tagName } = passage;
  if (tagName !== '@defaultValue' && tagName !== '@see') return undefined;
  const end = text.visibleEnd(passage);
  const written = text.read({ pos: passage.pos, end });
  const value = written.trimStart();
  if (written.length > MOST_EXAMINED || /[`\n]|\{@|\]\(|\\[{}<>@]/.test(written)) return undefined;
  const span = { pos: end - value.length, end };
  if (tagName === '@defaultValue')
    return EXPRESSION.test(value) ? { covers: [span], edits: surround(span, '`') } : undefined;
  return NAME_IN_BRACES.test(value) ? { covers: [span], edits: [insert(span.pos + 1, '@link ')] } : undefined;
}
