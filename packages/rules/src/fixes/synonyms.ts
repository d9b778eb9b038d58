import type { TagName } from '@tsdoc-kit/tsdoc/internal';
import { type Change, replace } from './edits.js';

/** The synonyms that some reader knows and the standard tag not. */
const COSTS: ReadonlyMap<string, string> = new Map([
  ['@default', 'Storybook and schema generators read only "@default"'],
  ['@linkcode', 'editors set only "{@linkcode}" in code font'],
  ['@template', 'editors show only the text of "@template" on a type parameter'],
]);

/** Why a synonym has no safe fix, if it has none. The words complete "Rename it, though …". */
export function costOfRenaming(synonym: string): string | undefined {
  // The compiler knows its tags only in lower case, and no one can tell about the other tools.
  return COSTS.get(synonym.replace(/^@default$/i, '@default'));
}

/** Writes a tag under its proper name. */
export function respelling(tag: TagName, proper: string): Change {
  const edits = [replace(tag, proper)];
  const cost = tag.name.toLowerCase() !== proper.toLowerCase() && costOfRenaming(tag.name);
  return cost ? { edits, kind: 'unsafe', suggestion: `Write "${proper}", though ${cost}.` } : { edits };
}
