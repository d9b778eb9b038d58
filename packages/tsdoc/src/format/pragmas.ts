import { TSDocParser } from '../parser/TSDocParser.js';

// No TSDoc tag has a hyphen or an underscore, so those names are all some tool's.
const PRAGMA =
  /^\s*(?:@[a-z]\w*-[\w-]+|[@#]__\w+__|@jsx\w*|@(?:no)?(?:flow|format|prettier)|@(?:preserve|generated|refresh|nocollapse)|(?:eslint|prettier|biome)-(?:disable|enable|ignore)[\w-]*)(?![^\s:])/;
const STARTS_A_SENTENCE = /^\/\*\*[\s*]*[A-Z]/;

let parser: TSDocParser | undefined;

/** Whether a line is addressed to a tool, as `@vitest-environment node` is. */
export function isPragma(line: string): boolean {
  return PRAGMA.test(line);
}

/** Whether a comment has pragmas and no other text. */
export function holdsOnlyPragmas(comment: string): boolean {
  if (STARTS_A_SENTENCE.test(comment)) return false;
  const lines = (parser ??= new TSDocParser()).parseString(comment).lines.filter((line) => !line.isEmpty());
  return lines.length > 0 && lines.every((line) => isPragma(line.toString()));
}
