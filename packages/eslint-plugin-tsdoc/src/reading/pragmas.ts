import type { ParserContext } from '@tsdoc-kit/tsdoc';

// No TSDoc tag has a hyphen or an underscore, so those names are all some tool's.
const PRAGMA =
  /^\s*(?:@[a-z]\w*-[\w-]+|[@#]__\w+__|@jsx\w*|@(?:no)?(?:flow|format|prettier)|@(?:preserve|generated|refresh|nocollapse)|(?:eslint|prettier|biome)-(?:disable|enable|ignore)[\w-]*)(?![^\s:])/;
const STARTS_A_SENTENCE = /^\/\*\*[\s*]*[A-Z]/;

/** Whether a line is addressed to a tool, as `@vitest-environment node` is. */
export function isPragma(line: string): boolean {
  return PRAGMA.test(line);
}

/** Whether a comment has pragmas and no other text. */
export function holdsOnlyPragmas(parsed: ParserContext): boolean {
  if (STARTS_A_SENTENCE.test(parsed.sourceRange.toString())) return false;
  const { lines } = parsed;
  return (
    lines.every((line) => line.isEmpty() || isPragma(line.toString())) &&
    lines.some((line) => !line.isEmpty())
  );
}
