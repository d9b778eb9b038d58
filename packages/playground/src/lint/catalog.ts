import type { ESLint, Linter } from 'eslint';
import type { RuleChoice } from '../session/Session.js';

/**
 * What the page knows of the plugin. The build works it out, so that the first paint needs no rule's code.
 */
export interface Catalog {
  /** The description of each rule, by its full name. */
  readonly rules: Readonly<Record<string, string>>;
  /** The rules of each preset, with their options. */
  readonly presets: Readonly<Record<string, Partial<Linter.RulesRecord>>>;
}

/** Lists a plugin's rules and presets. A preset that sets the dialect is left to the dialect switch. */
export function describePlugin({ rules = {}, configs = {} }: ESLint.Plugin): Catalog {
  const presets = Object.entries(configs as Record<string, Linter.Config<Linter.RulesRecord>>)
    .filter(([, { settings }]) => !(settings?.tsdoc as { dialect?: string } | undefined)?.dialect)
    .map(([name, preset]) => [name, preset.rules ?? {}]);
  const descriptions = Object.entries(rules).map(([name, { meta }]) => [
    `tsdoc/${name}`,
    meta?.docs?.description ?? '',
  ]);
  return { rules: Object.fromEntries(descriptions), presets: Object.fromEntries(presets) };
}

/** The `rules` of an ESLint configuration. A rule chosen by name has the options that the presets give it. */
export function chooseRules({ rules, presets }: Catalog, choice: RuleChoice): Partial<Linter.RulesRecord> {
  if (typeof choice === 'string')
    return Object.hasOwn(presets, choice) ? presets[choice] : presets.recommended;
  const entries: Partial<Linter.RulesRecord> = Object.assign({}, ...Object.values(presets));
  const known = choice.filter((name) => Object.hasOwn(rules, name));
  return Object.fromEntries(known.map((name) => [name, entries[name] ?? 'error']));
}
