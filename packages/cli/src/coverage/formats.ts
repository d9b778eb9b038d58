import { printableJson } from '../output/terminal.js';
import { type Coverage, shareOf } from './Coverage.js';
import { markdown } from './markdown.js';
import { stylish } from './stylish.js';

function json({ items, gaps }: Coverage): string {
  const uncounted = gaps.map(({ filePath, line, message, isExcused, exports }) => ({
    filePath,
    line,
    message,
    excused: isExcused,
    exports,
  }));
  return printableJson({ ...shareOf(items), items, uncounted });
}

/** The ways to print coverage, by the name that `--format` takes. */
export const coverageFormats = { stylish, json, markdown };
