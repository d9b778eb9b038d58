/**
 * The rules under which `declarations` reports. Each report has a level of its own, unless one is configured.
 */
export const DECLARATION_RULES = [
  { id: 'entry-point', description: 'Require the declaration files that a manifest names to exist' },
  { id: 'inherited-text', description: 'Require each inheriting comment to have a target with text' },
  { id: 'private-remarks', description: 'Require the tags after private remarks to be defined' },
  { id: 'release-levels', description: 'Require exports that can be divided by release level' },
  { id: 'declaration-map', description: 'Require declaration maps that can be kept true' },
  { id: 'unfinished', description: 'Require declaration files that a run would not change' },
] as const;

/** The id of one of those. */
export type DeclarationRuleId = (typeof DECLARATION_RULES)[number]['id'];
