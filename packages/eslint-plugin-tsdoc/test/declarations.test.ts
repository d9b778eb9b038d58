// Every rule comes to an end on any declarations, and none throws.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import plugin from '../src/index.js';
import { declarationFile } from './arbitraryDeclarations.js';
import { typed } from './typedCase.js';

const linter = new Linter();
const rules = {
  'tsdoc/check-release-tags': ['error', { requireOnExports: true }],
  'tsdoc/check-links': ['error', { visibility: true }],
  'tsdoc/require-tags': ['error', { function: ['@example'], method: ['@beta'], throws: true }],
};

/**
 * The ids of the rules that report. A loop that never ends is broken off, so that it fails and does not hang.
 */
function reportingRules(code, languageOptions = { parser }) {
  const config = [
    plugin.configs.all,
    {
      files: ['**/*.ts'],
      languageOptions,
      linterOptions: { noInlineConfig: true },
      settings: { tsdoc: { config: {} } },
      rules,
    },
  ];
  const verify = () => linter.verify(code, config, 'a.d.ts');
  const messages = runInNewContext('verify()', { verify }, { timeout: 60_000 });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['without types', 600, () => undefined],
  ['with types', 120, (code) => typed({ code, filename: 'a.d.ts' }).languageOptions],
])('generated declarations, %s', (_, numRuns, languageOptionsFor) => {
  const reporting = new Set();
  const property = fc.property(declarationFile, (code) => {
    for (const id of reportingRules(code, languageOptionsFor(code))) reporting.add(id);
  });
  fc.assert(property, { seed: 12, numRuns, endOnFailure: true });
  for (const name of [
    'check-links',
    'check-params',
    'check-release-tags',
    'check-returns',
    'require-description',
    'require-doc',
    'require-tags',
    'sort-tags',
  ])
    expect(reporting).toContain(`tsdoc/${name}`);
});

test.each([
  ['@types/node', 5],
  ['eslint/lib/types', 1],
  ['fast-check/lib', 8],
  ['prettier', 4],
  ['vitest/dist', 5],
])('the declaration files of %s', (name, step) => {
  const folder = path.join(import.meta.dirname, '../../../node_modules', name);
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  // In `events.d.ts`, a namespace exports itself.
  const sample = files.sort().filter((file, index) => index % step === 0 || file === 'events.d.ts');
  const reports = sample.flatMap((file) => reportingRules(readFileSync(path.join(folder, file), 'utf8')));
  expect(reports).toContain('tsdoc/require-doc');
});
