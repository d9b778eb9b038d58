import type { SourceComment } from '../comments/SourceComment.js';
import { type Change, type Edit, joinEdits, type Scope, toFix } from '../fixes/edits.js';
import { CommentText } from '../prose/CommentText.js';
import { savingLosesBytes } from '../declarations/fileFacts.js';
import type { FileContext } from '../engine/Rule.js';
import { readEslintSettings } from '../source/settingsOf.js';
import { Judge, type Loss, widest } from './Judge.js';

/** What a change has become: a fix, which may hold other changes too, or a suggestion. */
export interface Verdict {
  readonly edit: Edit;
  readonly suggestion?: string | undefined;
}

/** A change that may become a fix. */
interface Proposal {
  readonly change: Change;
  readonly edit: Edit;
  readonly scope: Scope;
}

/**
 * Each fix takes a reading of its whole comment, so beyond this many they are tried in groups, and made as
 * one.
 */
const MOST_TRIALS = 24;
const UNTRIED: Loss = 'this comment has too many problems to try each fix';
const LOST_BYTES: Loss = 'the file may not be UTF-8, and saving it then loses characters';

/** Those of some fixes that one pass of a linter makes: of two that touch, the first. */
function madeInOnePass(proposals: readonly Proposal[]): Proposal[] {
  const made: Proposal[] = [];
  for (const next of proposals.toSorted((a, b) => a.edit.pos - b.edit.pos || a.edit.end - b.edit.end))
    if (next.edit.pos > (made.at(-1)?.edit.end ?? -1)) made.push(next);
  return made;
}

const editsOf = (proposals: readonly Proposal[]): Edit[] => proposals.map(({ edit }) => edit);

/** Sorts the changes that all rules propose for one comment into fixes and suggestions. */
export class Screen {
  readonly text: CommentText;
  /** A change that could touch the code or ruin a character gets none. */
  readonly verdicts = new Map<Change, Verdict>();
  private readonly judge: Judge;
  private readonly allowsUnsafe: boolean;
  private readonly risksBytes: boolean;
  private accepted: Proposal[] = [];
  private trialsLeft = 0;

  constructor(context: FileContext, comment: SourceComment) {
    this.text = new CommentText(context, comment);
    this.judge = new Judge(context, comment);
    this.allowsUnsafe = readEslintSettings(context).unsafeFixes;
    this.risksBytes = savingLosesBytes(context);
  }

  /**
   * Judges the changes of one rule. A fix has to be safe alone, and together with all that were accepted
   * before.
   */
  admit(changes: readonly Change[]): void {
    const proposals = changes.flatMap((change) => this.proposalOf(change) ?? []);
    const isMany = proposals.length > MOST_TRIALS;
    const earlier = this.accepted.length;
    this.trialsLeft = MOST_TRIALS;
    this.tryTogether(isMany ? proposals : proposals.filter((proposal) => this.tryAlone(proposal)), !isMany);

    const admitted = this.accepted.slice(earlier);
    const whole = isMany ? joinEdits(this.text.source, editsOf(madeInOnePass(admitted))) : undefined;
    for (const { change, edit } of admitted) this.verdicts.set(change, { edit: whole ?? edit });
  }

  /** A change that is uncertain, or known to be unsafe, needs no trial. */
  private proposalOf(change: Change): Proposal | undefined {
    const { suggestion, scope = 'spelling' } = change;
    const edit = joinEdits(this.text.source, change.edits);
    if (!edit || !toFix(this.text, [edit]) || this.text.comment.hasStrayBytes) return undefined;
    if (this.risksBytes) return void this.reject({ change, edit, scope }, LOST_BYTES);
    if (scope === 'unsafe' ? this.allowsUnsafe : !suggestion) return { change, edit, scope };
    return void this.reject({ change, edit, scope }, 'another reader loses by it');
  }

  private tryAlone(proposal: Proposal): boolean {
    const loss = this.lossBy([proposal]);
    if (loss) this.reject(proposal, loss);
    return !loss;
  }

  /** Accepts a group that does no harm, and else tries each half of it. */
  private tryTogether(group: readonly Proposal[], areSafeAlone: boolean): void {
    if (group.length === 0) return;
    const all = [...this.accepted, ...group];
    const made = madeInOnePass(all);
    const isKnownSafe = areSafeAlone && made.length === 1;
    const loss = this.trialsLeft-- <= 0 ? UNTRIED : isKnownSafe ? undefined : this.lossBy(made);
    if (!loss) {
      this.accepted = all;
    } else if (group.length === 1 || loss === UNTRIED) {
      for (const proposal of group) this.reject(proposal, loss);
    } else {
      this.tryTogether(group.slice(0, group.length >> 1), areSafeAlone);
      this.tryTogether(group.slice(group.length >> 1), areSafeAlone);
    }
  }

  private lossBy(proposals: readonly Proposal[]): Loss | undefined {
    return this.judge.lossBy(editsOf(proposals), widest(proposals.map(({ scope }) => scope)));
  }

  private reject({ change, edit }: Proposal, loss: Loss): void {
    this.verdicts.set(change, { edit, suggestion: change.suggestion ?? `Fix it anyway, though ${loss}.` });
  }
}
