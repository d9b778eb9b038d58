import path from 'node:path';
import { formatComment } from '@tsdoc-kit/tsdoc';
import fc from 'fast-check';
import { formatWithCursor } from 'prettier';
import { parsers } from 'prettier/plugins/typescript';
import { describe, expect, test } from 'vitest';
import { writtenComment } from '../../tsdoc/test/format/arbitraryDocuments.js';
import { createProject, defines } from '../../tsdoc-config/test/project.js';
import plugin from '../src/index.js';
import { CODE, doc, formats, indented, LONG, prettify, SENTENCE, WRAPPED } from './prettify.js';

const NARROW = doc('The kiln cools for a whole', 'night before we open it.');
const inClass = (comment, indent) => `class A {\n${indented(indent, `${comment}b() {}\n`)}}\n`;
const inVue = (script) => `<script lang="ts">\n${script}</script>\n`;

describe('languages', () => {
  formats([
    ...['typescript', 'babel', 'babel-ts', 'flow', 'acorn', 'espree', 'meriyah'].flatMap((parser) => [
      [parser, LONG + CODE, WRAPPED + CODE, { parser }],
      [`${parser}, without code`, `${LONG}\n${LONG}`, `${WRAPPED}\n${WRAPPED}`, { parser }],
    ]),
    ['Vue', inVue(LONG + CODE), inVue(WRAPPED + CODE), { filepath: 'a.vue' }],
    ['Vue, at the end of a script', inVue(CODE + LONG), inVue(CODE + WRAPPED), { filepath: 'a.vue' }],
    [
      'Vue with indented scripts',
      inVue(LONG + CODE),
      inVue(indented('      ', NARROW + CODE)),
      { filepath: 'a.vue', vueIndentScriptAndStyle: true, tabWidth: 6 },
    ],
    ['not Markdown', `\`\`\`ts\n${LONG}${CODE}\`\`\`\n`, undefined, { filepath: 'a.md' }],
    ['not JSON', `${LONG}{}\n`, undefined, { filepath: 'a.jsonc' }],
    ['embedded CSS is still formatted', 'css`a{b:c}`', 'css`\n  a {\n    b: c;\n  }\n`;\n'],
  ]);
});

describe('the width', () => {
  formats([
    ['counts new indentation', inClass(LONG, ''), inClass(NARROW, '      '), { tabWidth: 6 }],
    ['and not the old', indented(' '.repeat(30), '/** It cools. */\n') + CODE, `/** It cools. */\n${CODE}`],
    ['counts a tab as tabWidth', inClass(LONG, ''), inClass(NARROW, '\t'), { useTabs: true, tabWidth: 6 }],
    [
      'counts indentation that a broken line brings',
      `fire(${LONG}heat)`,
      `fire(\n${indented('      ', `${NARROW}heat,\n`)});\n`,
      { tabWidth: 6 },
    ],
    [
      'a comment goes on three lines where tsdoc/format would put it there',
      inClass(`/** ${'a'.repeat(34)} */\n`, ''),
      inClass(doc('a'.repeat(34)), '\t'),
      { useTabs: true, tabWidth: 8 },
    ],
    ['can be endless', LONG + CODE, undefined, { printWidth: Infinity }],
    ['can be nothing', '/** a b */\n', undefined, { printWidth: 0 }],
  ]);
});

describe('layout', () => {
  const overflowing = doc('The kiln cools for a whole night before', 'we open it.') + CODE;
  formats([
    ['reflow', overflowing, WRAPPED + CODE],
    [
      'no reflow',
      overflowing,
      doc('The kiln cools for a whole night', 'before', 'we open it.') + CODE,
      { tsdocReflow: false },
    ],
    ['CRLF', LONG + CODE, (WRAPPED + CODE).replaceAll('\n', '\r\n'), { endOfLine: 'crlf' }],
    ['a missing star', `/** a\n * b\n c */\n${CODE}`, doc('a', 'b', ' c') + CODE],
    ['a hard break', inClass(doc('a   ', 'b'), '  ')],
    ['spaces that end a line of code', inClass(doc('```', 'a ', '```'), '  ')],
    [
      'a comment without stars',
      `/**\n  ${SENTENCE}\n*/\n${CODE}`,
      `/**\n  The kiln cools for a whole night\n  before we open it.\n*/\n${CODE}`,
    ],
    [
      'a banner moves with its code',
      inClass('/****\n * a\n ****/\n', ''),
      inClass('/****\n * a\n ****/\n', '  '),
    ],
    ['beside code, only the delimiters are tidied', 'f(/**a*/ b);\n', 'f(/** a */ b);\n'],
  ]);
});

describe('left as it is', () => {
  formats([
    ['other comments', `// ${SENTENCE}\n/* ${SENTENCE} */\n//* ${SENTENCE}\n/**/\n${CODE}`],
    ['a comment after code', `let a; ${LONG}`],
    ['a comment before code', `/** ${SENTENCE} */ ${CODE}`],
    ['a comment in a string', `let a = \`\n${LONG}\`;\n`],
    ['a comment in a placeholder', `\`\${/** ${SENTENCE} */ a}\`;\n`],
    ['a cast', 'let a = /** @type {Kiln} */ (b);\n', undefined, { filepath: 'a.js' }],
    ['a pragma', `/** @jsxImportSource @kilns/elements */\n${CODE}`],
    ['a directive', `/** eslint-disable no-alert, no-console, no-var */\n${CODE}`],
    ['ignored code', `// prettier-ignore\n${inClass(LONG, '')}`],
    ['a comment after prettier-ignore', `// prettier-ignore\n${LONG}${CODE}`],
    ['but not one before it', `${LONG}// prettier-ignore\n${CODE}`, `${WRAPPED}// prettier-ignore\n${CODE}`],
    ['a file without the pragma that is required', LONG + CODE, undefined, { requirePragma: true }],
  ]);
});

test('the nearest tsdoc.json can make a tag of JSDoc its own, even if it has a mistake', async () => {
  const folder = createProject({
    'own/tsdoc.json': defines('@return'),
    'broken/tsdoc.json': defines('@return', 'no tag'),
  });
  const text = doc(`@return ${SENTENCE}`) + CODE;
  const isKept = async (file) => (await prettify(text, { filepath: path.join(folder, file) })) === text;
  expect(await Promise.all(['own/src/a.ts', 'broken/a.ts', 'a.ts'].map(isKept))).toEqual([true, true, false]);
});

test('a plugin that wraps the parser works on either side', async () => {
  const preprocess = (text) => text.replace('let', 'var');
  const other = { parsers: { typescript: { ...parsers.typescript, preprocess } } };
  for (const plugins of [
    [plugin, other],
    [other, plugin],
  ])
    expect(await prettify(LONG + CODE, { plugins })).toBe(`${WRAPPED}var a;\n`);
});

test('the cursor stays on its word', async () => {
  const options = { parser: 'typescript', printWidth: 40, plugins: [plugin] };
  const text = LONG + CODE;
  const { formatted, cursorOffset } = await formatWithCursor(text, {
    ...options,
    cursorOffset: text.indexOf('open'),
  });
  expect([formatted, cursorOffset]).toEqual([WRAPPED + CODE, WRAPPED.indexOf('open')]);
});

test('in a range, the width counts the indentation of the range', async () => {
  const around = (comment) => `${LONG}function f() {\n${indented('      ', `b();\n${comment}c();\n`)}}\n`;
  const text = around(LONG);
  const range = { rangeStart: text.indexOf('b()'), rangeEnd: text.indexOf('c()') + 4 };
  expect(await prettify(text, { ...range, tabWidth: 6 })).toBe(around(NARROW));
});

test('any comment comes out as formatComment gives it, and stays so', async () => {
  let changed = 0;
  const property = fc.asyncProperty(
    writtenComment,
    fc.integer({ min: 20, max: 60 }),
    async (written, width) => {
      const comment = written.trim().replaceAll('\r\n', '\n');
      const inBlock = (text) => `{\n  ${text}\n  a;\n}\n`;
      const expected = formatComment(comment, { width, indent: '  ', reflow: true });
      const options = { parser: 'babel', printWidth: width };
      changed += expected !== comment;
      expect(await prettify(inBlock(comment), options)).toBe(inBlock(expected));
      expect(await prettify(inBlock(expected), options)).toBe(inBlock(expected));
    },
  );
  await fc.assert(property, { seed: 19, numRuns: 150 });
  expect(changed).toBeGreaterThan(100);
});
