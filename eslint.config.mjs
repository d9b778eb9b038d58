import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import tsdoc from './packages/eslint-plugin-tsdoc/dist/index.mjs';

const EXPORT_KINDS = ['class', 'enum', 'function', 'interface', 'namespace', 'type', 'variable'];

export default defineConfig(
  // The example project has a config of its own, and mistakes on purpose.
  globalIgnores(['**/dist', '.build', '**/generated/*.js', 'examples']),
  js.configs.recommended,
  tseslint.configs.recommended,
  tsdoc.configs.all,
  // Every export of the source has a comment. A member has one where its name and type leave something to say.
  { rules: { 'tsdoc/require-doc': ['error', { kinds: EXPORT_KINDS }] } },
  { files: ['**/test/**', '**/*.config.*', '**/*.{js,cjs}'], rules: { 'tsdoc/require-doc': 'off' } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['scripts/rule-docs/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**/*.ts', 'scripts/**/*.mts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
);
