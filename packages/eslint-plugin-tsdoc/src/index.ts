import { allRules, presets } from '@tsdoc-kit/rules';
import type { ESLint, Linter, Rule } from 'eslint';
import { name, version } from '../package.json';
import { eslintRuleOf } from './adapter/eslintRuleOf.js';

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: Record<'essential' | 'recommended' | 'lenient' | 'complete' | 'all', Linter.Config>;
}

const own: Plugin = {
  // oxlint takes the prefix of the rules from this name, and would keep a scope in it.
  meta: { name: 'eslint-plugin-tsdoc', version, namespace: 'tsdoc' },
  rules: Object.fromEntries(Array.from(allRules.values(), (rule) => [rule.name, eslintRuleOf(rule)])),
  configs: {} as Plugin['configs'],
};

for (const [presetName, { rules, settings }] of Object.entries(presets)) {
  own.configs[presetName as keyof typeof presets] = {
    name: `tsdoc/${presetName}`,
    plugins: { tsdoc: own },
    rules,
    ...(settings && { settings: { tsdoc: settings } }),
  };
}

// With an override, npm installs this package twice, once under each name. ESLint refuses a config in which two
// objects are the plugin `tsdoc`, so the copies of one version all export the object of the first that loads.
const copies = globalThis as Record<symbol, Plugin | undefined>;

/** The ESLint plugin. */
const plugin: Plugin = (copies[Symbol.for(`${name}@${version}`)] ??= own);

/** The plugin's name and version. */
export const meta: Plugin['meta'] = plugin.meta;
/** The rules, by their names without `tsdoc/`. */
export const rules: Plugin['rules'] = plugin.rules;
/** The presets. */
export const configs: Plugin['configs'] = plugin.configs;

export default plugin;
