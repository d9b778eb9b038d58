import parser from '@typescript-eslint/parser';
import { RuleTester } from 'eslint';
import { describe, it } from 'vitest';

RuleTester.describe = describe;
RuleTester.it = it;
RuleTester.itOnly = it.only;

/** Lints TypeScript with the standard tags, whatever `tsdoc.json` lies above the tests. */
export const ruleTester = new RuleTester({
  files: ['**/*.{ts,tsx,js}'],
  languageOptions: { parser },
  settings: { tsdoc: { config: {} } },
});

/** To spread into a case that is read in the lenient dialect. */
export const lenient = { settings: { tsdoc: { dialect: 'lenient' } } };

/** A doc comment whose first line of text is line 2, column 4. */
export const doc = (...lines) => ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');

/** A comment whose lines of text are given as one string. */
export const comment = (text) => doc(...text.split('\n'));
