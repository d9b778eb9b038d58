import type { Reading } from '../markdown/Reading.js';
import { matchAt, type Range } from '../text/ranges.js';

const NOTICE = /SPDX-[\w-]+:|Copyright\b|(?:copyright )?(?:©|\([cC]\) ?\d{4})/y;

/**
 * The lines, in the source, that state a copyright or a licence identifier. Scanners read each as a whole.
 */
export function noticesIn({ text, leaves }: Reading): Range[] {
  return leaves
    .flatMap(({ kind, lines }) => (kind === 'paragraph' ? lines : []))
    .filter(({ pos }) => matchAt(NOTICE, text.masked, pos))
    .map((line) => text.inSource(line));
}
