import { aligned, counted, styled } from '../output/terminal.js';
import { type Coverage, missingIn, percentOf, placeOf, rowsOf, shareOf } from './Coverage.js';
import { summarizeGaps } from './summarizeGaps.js';

/** For a person: each missing item with its place, the share by file or by package, and the whole. */
export function stylish(coverage: Coverage): string {
  const missing = missingIn(coverage).map((item) => [placeOf(item), item.kind, item.name]);
  const shares = rowsOf(coverage).map(([name, share]) => [
    percentOf(share).padStart('100.0%'.length),
    `${share.documented}/${share.total}`,
    name,
  ]);
  const gaps = summarizeGaps(coverage.gaps).map((gap) => [placeOf(gap), gap.message]);
  const whole = shareOf(coverage.items);
  const sections = [
    missing.length > 0 && `${styled('underline', 'Without a doc comment')}\n${aligned(missing)}`,
    shares.length > 0 &&
      `${styled('underline', coverage.packages ? 'By package' : 'By file')}\n${aligned(shares)}`,
    gaps.length > 0 && `${styled('underline', 'Not counted')}\n${aligned(gaps)}`,
    styled(
      'bold',
      `Documented: ${percentOf(whole)}, ${whole.documented} of ${counted(whole.total, 'item')}.`,
    ),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
