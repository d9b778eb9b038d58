import { type PluginRule, ruleDefinitions } from '@tsdoc-kit/rules';
import type { ESLint, Linter, Rule } from 'eslint';
import { name, version } from '../package.json';

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: Record<'recommended' | 'lenient' | 'complete' | 'all', Linter.Config>;
}

const all: PluginRule[] = Object.values(ruleDefinitions);
const recommended = all.filter(({ meta }) => meta.docs.recommended);
const complete = all.filter(({ meta }) => meta.docs.recommended || meta.docs.complete);

const own: Plugin = {
  // oxlint takes the prefix of the rules from this name, and would keep a scope in it.
  meta: { name: 'eslint-plugin-tsdoc', version, namespace: 'tsdoc' },
  rules: Object.fromEntries(all.map((rule) => [rule.name, rule])),
  configs: {} as Plugin['configs'],
};

function preset(presetName: string, rules: PluginRule[]): Linter.Config {
  return {
    name: `tsdoc/${presetName}`,
    plugins: { tsdoc: own },
    rules: {
      ...Object.fromEntries(rules.map((rule) => [`tsdoc/${rule.name}`, 'error'])),
      'tsdoc/syntax': ['error', { skipPragmas: true }],
    },
  };
}

own.configs = {
  recommended: preset('recommended', recommended),
  lenient: { ...preset('lenient', recommended), settings: { tsdoc: { dialect: 'lenient' } } },
  complete: preset('complete', complete),
  all: preset('all', all),
};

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
