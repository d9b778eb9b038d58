// The one way from a rule's fix to the user. A fix that is not safe arrives as a suggestion.
import { indexAfter } from '@tsdoc-kit/tsdoc/internal';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { commentsOf, type SourceComment } from '../comments/SourceComment.js';
import { type Change, type Edit, toFix } from '../fixes/edits.js';
import { groupBy } from '../collections/groupBy.js';
import type { FileContext } from '../engine/Rule.js';
import { Screen } from './Screen.js';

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
  /** Set where the fix is the only remedy, so that there is nothing to report unless it is safe. */
  needsSafeFix?: boolean;
  suggest?: Readonly<TSESLint.ReportSuggestionArray<MessageId | keyof typeof SUGGESTION>> | undefined;
}

/** A longer fix goes with the first of its reports alone, or the output would grow quadratically. */
const MOST_REPEATED_LENGTH = 1000;

const screens = new WeakMap<SourceComment, Screen>();

/** Has each change judged, by the screen of the comment that it is in. */
function screenAll(context: FileContext, changes: ReadonlySet<Change>): Map<Change, Screen> {
  const comments = changes.size > 0 ? commentsOf(context) : [];
  const ranges = comments.map(({ parsed }) => parsed.sourceRange);
  const found = new Map<Change, Screen>();
  for (const [comment, group] of groupBy(
    changes,
    ({ edits }) => comments[indexAfter(ranges, edits[0].pos)],
  )) {
    if (!comment || comment.isTooLarge) continue;
    const screen = screens.get(comment) ?? new Screen(context, comment);
    screens.set(comment, screen);
    screen.admit(group);
    for (const change of group) found.set(change, screen);
  }
  return found;
}

/**
 * Gives the reports of a rule to ESLint, each with its change as a fix if that is safe, and else as a
 * suggestion.
 */
export function screenFixes<MessageId extends string>(
  context: Readonly<TSESLint.RuleContext<MessageId, unknown[]>>,
  reports: ReadonlyArray<Report<MessageId>>,
): void {
  const screenOf = screenAll(context, new Set(reports.flatMap(({ fix }) => (fix?.edits.length ? fix : []))));
  const given = new Set<Edit>();

  function offerOf(change: Change): { fix?: TSESLint.ReportFixFunction; suggestion?: string | undefined } {
    const screen = screenOf.get(change);
    const { edit, suggestion } = screen?.verdicts.get(change) ?? {};
    if (!screen || !edit || (given.has(edit) && edit.text.length > MOST_REPEATED_LENGTH)) return {};
    given.add(edit);
    return { fix: () => toFix(screen.text, [edit]), suggestion };
  }

  for (const { loc, node, messageId, data, fix: change, needsSafeFix, suggest = [] } of reports) {
    const { fix, suggestion } = change ? offerOf(change) : {};
    if (needsSafeFix && (!fix || suggestion)) continue;
    context.report({
      loc,
      node,
      messageId,
      data,
      fix: suggestion ? undefined : fix,
      suggest: suggestion ? [{ messageId: 'suggestion', data: { suggestion }, fix }, ...suggest] : suggest,
    } as TSESLint.ReportDescriptor<MessageId>);
  }
}
