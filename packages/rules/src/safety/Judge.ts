// A fix is safe if every reader gets the same from the comment afterwards, the mistake aside. This file finds that
// out by making the fix and reading the comment again.
import type { ParserMessage } from '@tsdoc-kit/tsdoc';
import type { SourceComment } from '../comments/SourceComment.js';
import { type Edit, edited, joinEdits, type Scope } from '../fixes/edits.js';
import { repairsFor } from '../fixes/repairs.js';
import { groupBy } from '../collections/groupBy.js';
import { CommentText } from '../prose/CommentText.js';
import type { FileContext } from '../engine/Rule.js';
import { readEslintSettings } from '../source/settingsOf.js';
import { type SectionView, type View, viewOf } from './View.js';

/** Why a fix is not safe, in words that complete "Fix it anyway, though …". */
export type Loss = string;

const SCOPES: readonly Scope[] = ['spelling', 'wording', 'unsafe'];

const FOREIGN_TEXT: Loss = 'another tool may read the text that changes';

type Comparison = (before: View, after: View) => boolean;

const loses =
  (itemsOf: (view: View) => readonly string[]): Comparison =>
  (before, after) =>
    lacksAny(itemsOf(before), itemsOf(after));
const gains =
  (itemsOf: (view: View) => readonly string[]): Comparison =>
  (before, after) =>
    lacksAny(itemsOf(after), itemsOf(before));

const SAFE: readonly Scope[] = ['spelling', 'wording'];

/** What is compared, for which scopes. Equal sections have equal pieces. */
// prettier-ignore
const COMPARISONS: ReadonlyArray<readonly [Comparison, readonly Scope[], Loss]> = [
  [loses((view) => [view.compiler.effects]), SCOPES, 'the compiler may then emit or report something else'],
  [loses((view) => view.foreignBlocks), SAFE, FOREIGN_TEXT],
  [loses((view) => view.privateWords), SCOPES, 'private text is then published'],
  [loses((view) => view.modifiers), SCOPES, 'a modifier is then lost'],
  [loses((view) => view.code), SCOPES, 'a block of code then changes'],
  [loses((view) => view.sentenceTags), SCOPES, 'the tag may be a word of its sentence'],
  [loses((view) => view.compiler.tags), SCOPES, 'the compiler then loses a tag'],
  [loses((view) => [view.compiler.hover]), SAFE, 'editors then show another hover'],
  [gains((view) => view.compiler.misreadings), SCOPES, 'editors then garble the hover'],
  [loses((view) => view.pieces), ['wording'], 'Markdown then renders differently'],
  [loses((view) => view.sections), ['spelling'], 'Markdown then renders differently'],
];

/** How many fixes may have to follow each other before a new message is gone. */
const MOST_STEPS = 3;
/** How many of the next fixes are tried at each of those steps. */
const MOST_FOLLOW_UPS = 4;

/** The widest of some scopes. */
export function widest(scopes: readonly Scope[]): Scope {
  return SCOPES.findLast((scope) => scopes.includes(scope)) ?? 'spelling';
}

/** Whether a list lacks any of the items of an earlier one, or has it less often. */
function lacksAny(before: readonly string[], after: readonly string[]): boolean {
  const counts = new Map<string, number>();
  for (const item of after) counts.set(item, (counts.get(item) ?? 0) + 1);
  return before.some((item) => counts.set(item, (counts.get(item) ?? 0) - 1).get(item)! < 0);
}

/** Decides which changes to one comment are safe. */
export class Judge {
  private readonly context: FileContext;
  private readonly comment: SourceComment;
  private readonly text: CommentText;
  private readonly step: number;
  private readonly sections: Map<string, SectionView>;
  private knownView: View | undefined;

  /** `earlier` is the judge of the comment that this one is a fixed version of. */
  constructor(context: FileContext, comment: SourceComment, earlier?: Judge) {
    this.context = context;
    this.comment = comment;
    this.text = new CommentText(context, comment);
    this.step = (earlier?.step ?? 0) + 1;
    this.sections = earlier?.sections ?? new Map();
  }

  private get view(): View {
    return (this.knownView ??= viewOf(this.text, this.sections));
  }

  /** What some edits, which are in order, would lose; `undefined` if they are safe. */
  lossBy(edits: readonly Edit[], scope: Scope): Loss | undefined {
    const { context, comment, text } = this;
    const written = edited(text.source, text.range, edits);
    if (written.indexOf('*/', 2) < written.length - 2) return 'the comment then ends early';
    const after = new Judge(context, comment.rewrittenAs(written), this);

    for (const [differs, scopes, loss] of COMPARISONS)
      if (scopes.includes(scope) && differs(this.view, after.view)) return loss;
    if (scope === 'unsafe') {
      const kept = this.view.foreignBlocks.filter((block) => !this.renames(block, after));
      if (lacksAny(kept, after.view.foreignBlocks)) return FOREIGN_TEXT;
    }
    return this.leavesNewMistake(after) ? 'it uncovers a mistake that has no safe fix' : undefined;
  }

  /** `@default` is foreign until it is renamed, which is the only change that its block may see. */
  private renames(block: string, { text }: Judge): boolean {
    const [, body] = /^@default\b(.*)/i.exec(block) ?? [];
    return body !== undefined && text.read(text.range).includes(`@defaultValue${body}`);
  }

  private leavesNewMistake(after: Judge): boolean {
    const byId = ({ comment }: Judge): Map<string, ParserMessage[]> =>
      groupBy(comment.parsed.log.messages, ({ messageId }) => messageId);
    const earlier = byId(this);
    return [...byId(after)].some(([id, messages]) => {
      const known = earlier.get(id) ?? [];
      return (
        messages.length > known.length &&
        !after.canFix(messages) &&
        (known.length === 0 || this.canFix(known))
      );
    });
  }

  private canFix(messages: readonly ParserMessage[]): boolean {
    const repairs = repairsFor(this.text, messages);
    if (repairs.size < messages.length || this.step > MOST_STEPS) return false;
    const { unsafeFixes } = readEslintSettings(this.context);
    return [...new Set(repairs.values())].every(({ edits, suggestion, scope = 'spelling' }, index) => {
      const edit = joinEdits(this.text.source, edits);
      if (!edit || (scope === 'unsafe' ? !unsafeFixes : suggestion)) return false;
      return index >= MOST_FOLLOW_UPS || !this.lossBy([edit], scope);
    });
  }
}
