import type { ESLint, Linter, Rule } from 'eslint';
import { name, version } from '../package.json';

interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string };
  rules: Record<string, Rule.RuleModule>;
  configs: Record<'recommended', Linter.Config>;
}

/** The ESLint plugin. */
const plugin: Plugin = { meta: { name, version }, rules: {}, configs: { recommended: {} } };
plugin.configs.recommended.plugins = { tsdoc: plugin };

export default plugin;
