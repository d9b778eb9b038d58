import type { ESLint } from 'eslint';

/**
 * The text of the plugin's entry point. It holds the rules' descriptions as data, and requires their code and the
 * parser only when a rule first runs, so a run that ESLint answers from its cache loads neither.
 *
 * @param plugin - The whole plugin.
 * @param wholeFile - The specifier of the file that exports it.
 */
export function deferringEntry({ meta, rules, configs }: ESLint.Plugin, wholeFile: string): string {
  const data = JSON.stringify(
    { meta, rules, configs },
    (key, value) => (key === 'plugins' ? undefined : value),
    2,
  );
  return `"use strict";
const plugin = ${data};

let whole;
for (const [name, rule] of Object.entries(plugin.rules)) {
  rule.create = (context) => (whole ??= require("${wholeFile}").default).rules[name].create(context);
}
for (const config of Object.values(plugin.configs)) config.plugins = { tsdoc: plugin };

// An eslintrc file needs \`require()\` to give the plugin itself.
module.exports = plugin;`;
}
