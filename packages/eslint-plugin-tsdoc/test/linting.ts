// Real runs of ESLint's `Linter`, for what takes more than RuleTester's single pass.
import { Linter } from 'eslint';
import plugin from '../src/index.js';

const linter = new Linter();

function configOf({
  rules = { 'tsdoc/syntax': 'error' },
  config = {},
  dialect = 'strict',
  unsafeFixes = false,
  parser,
}) {
  return {
    files: ['**/*.{js,ts,vue}'],
    plugins: { tsdoc: plugin },
    languageOptions: parser ? { parser } : {},
    linterOptions: { noInlineConfig: true },
    settings: { tsdoc: { config, dialect, unsafeFixes } },
    rules,
  };
}

/** The reports on some JavaScript, which is called `a.ts` unless the options say otherwise. */
export function lint(code, options = {}) {
  return linter.verify(code, configOf(options), options.filename ?? 'a.ts');
}

/** What `--fix` makes of it, with the reports that are left. */
export function fix(code, options = {}) {
  return linter.verifyAndFix(code, configOf(options), options.filename ?? 'a.ts');
}

/** The text after one fix or suggestion. */
export function apply(code, { range: [pos, end], text }) {
  return code.slice(0, pos) + text + code.slice(end);
}
