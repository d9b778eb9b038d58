import { groupBy } from '@tsdoc-kit/rules';
import type { Gap } from '@tsdoc-kit/workspace';
import { listed, shownPath } from '../output/terminal.js';

/** Of more gaps with one cause than this, only the first few are shown. */
const MOST_ALIKE = 10;
const SHOWN = 3;

const BUILD_FIRST = 'If they are generated, run the build first.';
const SUMMARIES: Record<NonNullable<Gap['cause']>, (count: number, files: string) => string> = {
  entryPoint: (count, files) => `${count} more entry points in ${files} are not found. ${BUILD_FIRST}`,
  source: (count, files) => `${count} more re-exports in ${files} lead to no source file. ${BUILD_FIRST}`,
  condition: (count, files) => `${count} more notes on other conditions in ${files} are left out here.`,
};

/** The gaps for a person to read: a long run with one cause ends in one that counts the rest. */
export function summarizeGaps(gaps: Gap[]): Gap[] {
  return [...groupBy(gaps, ({ cause }) => cause)].flatMap(([cause, alike]) => {
    if (!cause || alike.length <= MOST_ALIKE) return alike;
    const rest = alike.slice(SHOWN);
    const files = listed([...new Set(rest.map(({ filePath }) => shownPath(filePath)))]);
    return [...alike.slice(0, SHOWN), { ...rest[0], message: SUMMARIES[cause](rest.length, files) }];
  });
}
