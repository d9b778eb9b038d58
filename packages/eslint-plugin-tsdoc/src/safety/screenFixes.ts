// The one way from a rule's fix to the user. A fix that is not safe arrives as a suggestion.
import { indexAfter } from '@tsdoc-kit/tsdoc/internal';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { commentsOf, type SourceComment } from '../comments.js';
import { type Change, type Edit, joinEdits, type Scope, toFix } from '../fixes/edits.js';
import { groupBy } from '../groupBy.js';
import { CommentText } from '../reading/CommentText.js';
import type { FileContext } from '../rule.js';
import { readEslintSettings } from '../settings/settingsOf.js';
import { Judge, type Loss, widest } from './Judge.js';

/** The message of a suggestion that a fix has turned into. Every rule that has fixes has it. */
export const SUGGESTION = { suggestion: '{{suggestion}}' };

/** A report as a rule makes it: ESLint's, with changes in place of a fix. */
export interface Report<MessageId extends string> {
  loc?: TSESTree.SourceLocation | TSESTree.Position;
  node?: TSESTree.Node;
  messageId: MessageId;
  data?: Readonly<Record<string, unknown>>;
  /** Reports that one change mends share the object. */
  fix?: Change | undefined;
  suggest?: Readonly<TSESLint.ReportSuggestionArray<MessageId | keyof typeof SUGGESTION>> | undefined;
}

/** A change that may become a fix. */
interface Proposal {
  readonly change: Change;
  readonly edit: Edit;
  readonly scope: Scope;
}

/** What a change has become: a fix, which may hold others too, or a suggestion. */
type Verdict = { edit: Edit; suggestion?: string };

/** Each fix takes a reading of its whole comment, so beyond this many they are tried in groups, and made as one. */
const MOST_TRIED_ALONE = 24;
/** A longer fix goes with the first of its reports alone, or the output would grow quadratically. */
const MOST_REPEATED_LENGTH = 1000;
const UNTRIED: Loss = 'this comment has too many problems to try each fix';

const byPosition = (a: Proposal, b: Proposal): number => a.edit.pos - b.edit.pos || a.edit.end - b.edit.end;

/** Those of some fixes that one pass of a linter makes: of two that touch, the first. */
function madeInOnePass(proposals: readonly Proposal[]): Proposal[] {
  const made: Proposal[] = [];
  for (const next of proposals.toSorted(byPosition))
    if (next.edit.pos > (made.at(-1)?.edit.end ?? -1)) made.push(next);
  return made;
}

/** The fixes of one comment, from all rules. */
class Screen {
  readonly text: CommentText;
  private readonly judge: Judge;
  private accepted: Proposal[] = [];

  constructor(context: FileContext, comment: SourceComment) {
    this.text = new CommentText(context, comment);
    this.judge = new Judge(context, comment);
  }

  /** Finds the proposals of one rule that are safe, each alone and all together with those accepted so far. */
  admit(proposals: readonly Proposal[], verdicts: Map<Change, Verdict>): void {
    const reject = ({ change, edit }: Proposal, loss: Loss): unknown =>
      verdicts.set(change, { edit, suggestion: change.suggestion ?? `Fix it anyway, though ${loss}.` });
    const isMany = proposals.length > MOST_TRIED_ALONE;
    const earlier = this.accepted.length;
    let trials = MOST_TRIED_ALONE;

    const tryTogether = (group: readonly Proposal[]): void => {
      const made = madeInOnePass([...this.accepted, ...group]);
      const loss = trials-- <= 0 ? UNTRIED : made.length > 1 || isMany ? this.lossBy(made) : undefined;
      if (!loss) this.accepted = [...this.accepted, ...group];
      else if (group.length === 1 || loss === UNTRIED) for (const proposal of group) reject(proposal, loss);
      else
        for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)])
          tryTogether(half);
    };
    const candidates = proposals.filter((proposal) => {
      const loss = isMany ? undefined : this.lossBy([proposal]);
      return !loss || !reject(proposal, loss);
    });
    if (candidates.length > 0) tryTogether(candidates);

    const admitted = this.accepted.slice(earlier);
    const whole = isMany
      ? joinEdits(
          this.text.source,
          madeInOnePass(admitted).map(({ edit }) => edit),
        )
      : undefined;
    for (const { change, edit } of admitted) verdicts.set(change, { edit: whole ?? edit });
  }

  private lossBy(proposals: readonly Proposal[]): Loss | undefined {
    return this.judge.lossBy(
      proposals.map(({ edit }) => edit),
      widest(proposals.map(({ scope }) => scope)),
    );
  }
}

const screens = new WeakMap<SourceComment, Screen>();

/** The verdict on each of some changes to one comment. One that could touch the code gets none. */
function judgeAll(
  context: FileContext,
  comment: SourceComment,
  changes: readonly Change[],
): Map<Change, Verdict> {
  if (!screens.has(comment)) screens.set(comment, new Screen(context, comment));
  const screen = screens.get(comment)!;
  const { text } = screen;
  const verdicts = new Map<Change, Verdict>();
  const proposals: Proposal[] = [];
  for (const change of changes) {
    const { suggestion, scope = 'spelling' } = change;
    const edit = joinEdits(text.source, change.edits);
    if (!edit || !toFix(text, [edit])) continue;
    const isAllowed = scope === 'unsafe' ? readEslintSettings(context).unsafeFixes : !suggestion;
    if (isAllowed) proposals.push({ change, edit, scope });
    else verdicts.set(change, { edit, suggestion });
  }
  screen.admit(proposals, verdicts);
  return verdicts;
}

/** Gives the reports of a rule to ESLint, each with its change as a fix if that is safe, and else as a suggestion. */
export function screenFixes<MessageId extends string>(
  context: Readonly<TSESLint.RuleContext<MessageId, unknown[]>>,
  reports: ReadonlyArray<Report<MessageId>>,
): void {
  const changes = [...new Set(reports.flatMap(({ fix }) => (fix?.edits.length ? fix : [])))];
  const comments = changes.length > 0 ? commentsOf(context) : [];
  const ranges = comments.map(({ parsed }) => parsed.sourceRange);
  const outcomes = new Map<Change, Verdict & { text: CommentText }>();
  for (const [index, group] of groupBy(changes, ({ edits }) => indexAfter(ranges, edits[0].pos))) {
    if (!comments[index] || comments[index].isTooLarge) continue;
    for (const [change, verdict] of judgeAll(context, comments[index], group))
      outcomes.set(change, { ...verdict, text: screens.get(comments[index])!.text });
  }

  const given = new Set<Edit>();
  for (const { fix: change, ...report } of reports) {
    const { edit, suggestion, text } = (change && outcomes.get(change)) ?? {};
    const isRepeat = edit && given.has(edit) && edit.text.length > MOST_REPEATED_LENGTH;
    if (edit) given.add(edit);
    const fix = edit && text && !isRepeat ? () => toFix(text, [edit]) : undefined;
    const offer = fix && suggestion ? [{ messageId: 'suggestion', data: { suggestion }, fix }] : [];
    const suggest = [...offer, ...(report.suggest ?? [])];
    context.report({
      ...report,
      fix: suggestion ? undefined : fix,
      suggest,
    } as TSESLint.ReportDescriptor<MessageId>);
  }
}
