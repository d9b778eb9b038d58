// Fixes are made and applied as ESLint does it, so that both give the same text.
import type { TSESLint } from '@typescript-eslint/utils';
import type { Fix } from './Report.js';

const replace = (range: Readonly<[number, number]>, text: string): Fix => ({ range, text });

const fixer: TSESLint.RuleFixer = {
  insertTextAfter: ({ range }, text) => replace([range[1], range[1]], text),
  insertTextAfterRange: ([, end], text) => replace([end, end], text),
  insertTextBefore: ({ range }, text) => replace([range[0], range[0]], text),
  insertTextBeforeRange: ([start], text) => replace([start, start], text),
  remove: ({ range }) => replace(range, ''),
  removeRange: (range) => replace(range, ''),
  replaceText: ({ range }, text) => replace(range, text),
  replaceTextRange: replace,
};

function byRange({ range: a }: Fix, { range: b }: Fix): number {
  return a[0] - b[0] || a[1] - b[1];
}

/** The text from `start` to the end of the last of some fixes, which are in order, with each applied. */
function spliced(text: string, start: number, fixes: Fix[]): string {
  return fixes
    .map((fix, index) => text.slice(fixes[index - 1]?.range[1] ?? start, fix.range[0]) + fix.text)
    .join('');
}

/** Calls a rule's fix function. Several edits become one fix. */
export function fixFrom(
  create: TSESLint.ReportFixFunction | null | undefined,
  text: string,
): Fix | undefined {
  const made = create?.(fixer);
  if (!made || !(Symbol.iterator in made)) return made ?? undefined;
  const edits = [...made].sort(byRange);
  if (edits.length === 0) return undefined;
  const start = edits[0].range[0];
  return replace([start, edits.at(-1)!.range[1]], spliced(text, start, edits));
}

/** Applies those of some fixes that touch no earlier one. The others wait for the next pass. */
export function applyFixes(text: string, fixes: Fix[]): string {
  const applied: Fix[] = [];
  for (const fix of fixes.toSorted(byRange)) {
    if (fix.range[0] > (applied.at(-1)?.range[1] ?? -1)) applied.push(fix);
  }
  return spliced(text, 0, applied) + text.slice(applied.at(-1)?.range[1]);
}
