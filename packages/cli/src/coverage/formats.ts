import { printableJson } from '../output/terminal.js';
import { type Coverage, shareOf } from './Coverage.js';
import { markdown } from './markdown.js';
import { stylish } from './stylish.js';

function json({ items }: Coverage): string {
  return printableJson({ ...shareOf(items), items });
}

/** The ways to print coverage, by the name that `--format` takes. */
export const coverageFormats = { stylish, json, markdown };
