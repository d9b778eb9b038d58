// The plugin's rules and presets, in the terms of `tsdoc-kit.json`.
import plugin from '@tsdoc-kit/eslint-plugin-tsdoc';
import type { Rule } from 'eslint';
import type { Layer } from './Config.js';

/** Every rule, by its id. */
export const rules: ReadonlyMap<string, Rule.RuleModule> = new Map(
  Object.entries(plugin.rules).map(([name, rule]) => [`${plugin.meta.namespace}/${name}`, rule]),
);

/** Every preset, by its name. */
export const presets: Record<string, Layer> = Object.fromEntries(
  Object.entries(plugin.configs).map(([name, preset]) => [
    name,
    { rules: preset.rules, settings: preset.settings?.tsdoc } as Layer,
  ]),
);
