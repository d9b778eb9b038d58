/** Pragmas of Flow, Prettier, bundlers and the like that have the form of a tag. The others have a hyphen. */
const PRAGMAS: ReadonlySet<string> = new Set(
  '@flow @noflow @format @noformat @prettier @noprettier @preserve @generated @refresh @nocollapse'.split(
    ' ',
  ),
);

/** Whether an undefined tag is addressed to another tool. */
export function isPragma(tagName: string): boolean {
  return PRAGMAS.has(tagName);
}
