import { readdirSync } from 'node:fs';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { LAYERS } from '../eslint.config.mjs';
import { packagePath, rootPath } from '../scripts/build/paths.mjs';

test.each(Object.entries(LAYERS))('every folder of %s is a layer', (name, layers) => {
  const entries = readdirSync(packagePath(name, 'src'), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  expect(folders.sort()).toEqual(layers.split(' ').sort());
});

test.each([
  ['rules/src/fixes/a.ts', '../prose/words.js', false],
  ['rules/src/fixes/a.ts', '../safety/View.js', true],
  ['rules/src/fixes/a.ts', 'node:fs', true],
  ['workspace/src/files/a.ts', '../config/Config.js', true],
  ['examples/src/types/a.ts', '@tsdoc-kit/engine', true],
  ['engine/src/checks/a.ts', '@tsdoc-kit/declarations', true],
  ['engine/src/checks/a.ts', '@tsdoc-kit/examples', false],
  ['cli/src/main.ts', '@tsdoc-kit/eslint-plugin-tsdoc', true],
])('in %s, importing %s is refused: %s', async (name, specifier, isRefused) => {
  const filePath = rootPath('packages', name);
  const [{ messages }] = await new ESLint({ cwd: rootPath() }).lintText(`import '${specifier}';`, {
    filePath,
  });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(isRefused ? ['no-restricted-imports'] : []);
});
