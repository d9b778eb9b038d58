// The ids under which `declarations` reports.

/** What each asks for. */
export const DECLARATION_RULES = {
  'entry-point': 'Require the declaration files that a manifest names to exist',
  'inherited-text': 'Require each inheriting comment to have a target with text',
  'private-remarks': 'Require the tags after private remarks to be defined',
  'release-levels': 'Require exports that can be divided by release level',
  'declaration-map': 'Require declaration maps that can be kept true',
  unfinished: 'Require declaration files that a run would not change',
};

/** One of those ids. */
export type DeclarationRule = keyof typeof DECLARATION_RULES;
