import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const sourceOf = (folder: string): string =>
  fileURLToPath(new URL(`packages/${folder}/src/index.ts`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: ['tsdoc', 'tsdoc-config', 'eslint-plugin-tsdoc'].map((folder) => ({
      find: new RegExp(`^@tsdoc-kit/${folder}$`),
      replacement: sourceOf(folder),
    })),
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: 'scripts/build/validator.mts',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
