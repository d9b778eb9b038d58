import { expect, test } from 'vitest';
import { BROKEN, reportsByRow, scalesWith, withComment, withExample } from '../scales.js';

const CALL = "weigh('1');";
const FENCE = ['```ts', CALL, '```'];

// prettier-ignore
const ROWS = [
  ...['typescript', 'tsx', 'mts', 'cts', 'TS', 'ts title="ignore"', 'ts{1}', 'ts;'].map((info) => [`a fence marked ${info}`, withExample(CALL, info), '3:10 TS2345']),
  ...['ts ignore', 'ts,ignore', 'js', 'tsv', ''].map((info) => [`no fence marked "${info}"`, withExample(CALL, info), '']),
  ['tildes', withComment('~~~ts', CALL, '~~~'), '3:10 TS2345'],
  ['a fence in a list', withComment('1. Weigh:', ...FENCE.map((line) => `   ${line}`)), '4:13 TS2345'],
  ['a fence in a quotation', withComment(...FENCE.map((line) => `> ${line}`)), '3:12 TS2345'],
  ['a fence under any tag', withComment('@remarks', ...FENCE, '@privateRemarks', ...FENCE, '@usage', ...FENCE), '4:10 TS2345, 8:10 TS2345, 12:10 TS2345'],
  ['a fence on the line of its tag', withComment('@example ```ts', CALL, '```'), '3:10 TS2345'],
  ['no fence within a longer one', withComment('````md', ...FENCE, '````'), ''],
  ['no fence in an ordinary comment', BROKEN.replace('/**', '/*'), ''],
  ['an empty fence', withComment('```ts', '```'), ''],
  ['blank lines, tabs and trailing spaces', withExample(`\n\t${CALL}  `), '4:11 TS2345'],
  ['wide characters', withExample(`'é😀'; ${CALL}`), '3:17 TS2345'],
  ['an escaped end of a comment', withExample(`/* grams *\\/ ${CALL}`), '3:23 TS2345'],
  ['an escaped decorator', withExample(`\\@logged class A { a = ${CALL} }`), '3:33 TS2345'],
  ['a comment without stars', BROKEN.replaceAll(' * ', '   '), '3:10 TS2345'],
  ['CRLF', BROKEN.replaceAll('\n', '\r\n'), '3:10 TS2345'],
  ['UTF-16', Buffer.from(`\ufeff${BROKEN}`, 'utf16le'), '3:10 TS2345'],
];
const reportsOf = reportsByRow(ROWS.map(([, source]) => source));

test.each(ROWS)('%s', async (_, source, expected) => {
  expect(await reportsOf(source)).toBe(expected);
});

const page = (...lines) => ['# Scales', '', ...lines, ''].join('\n');

// prettier-ignore
const ALL_ROWS = [
  ['an example without a fence', withComment('@example', CALL), '3:10 TS2345'],
  ['one on the line of its tag', withComment(`@example ${CALL}`), '2:19 TS2345'],
  ['an indented one, between sentences', withComment('@example', 'This is how it goes:', '', `    ${CALL}`, '', 'That is all there is.'), '5:14 TS2345'],
  ['a fence without a language', withComment('@example', '```', CALL, '```'), '4:10 TS2345'],
  ['but not outside an example', withExample(CALL, ''), ''],
  ['a fence of JavaScript', withExample(CALL, 'js'), '3:10 TS2345'],
  ['which may add properties', withExample('const a = {}; a.b = 1; [].map((x) => x.c); [1].find(Boolean).toFixed();', 'js'), ''],
  ['no stars, and a line in bold', `/**\n    @example\n    \`\`\`\n    ${CALL}\n    \`\`\`\n\n    **More**\n    */${withComment()}`, '4:11 TS2345'],
  ['no command and no value', withComment('@example', '```', 'npm install scales', '```', '@example', '{ a: 1, b: 2 }', '@example', '1, 2'), ''],
  ["an earlier fence's import", withComment('```ts', "import * as S from 'scales';", '```', '```ts', "S.tare('1');", '```'), '6:11 TS2345'],
  ['no alias that nothing imports', withExample("_.weigh('1');"), ''],
];
const allReportsOf = reportsByRow(
  ALL_ROWS.map(([, source]) => source),
  { 'src/index.ts': 'export function tare(grams: number) {}' },
  { all: true },
);

test.each(ALL_ROWS)('--all: %s', async (_, source, expected) => {
  expect(await allReportsOf(source)).toBe(expected);
});

test('--all has the exports of the entry points that offer the file, after its own', async () => {
  const example = withExample("tare('1');\nweigh(1); parseInt('1');");
  const files = {
    'src/index.ts':
      "export { weigh as lift } from './a';\nexport function tare(a: 1) {}\nexport function weigh() {}\nexport function parseInt() {}",
    'src/a.ts': example,
    'src/private.ts': example,
  };
  const { reports } = scalesWith(files);
  expect([await reports(), await reports({ all: true })]).toEqual([{}, { 'src/a.ts': '3:9 TS2345' }]);
});

test('pages are read if they are named, and under --all if they are a README or the config lists them', async () => {
  const text = page(
    '```js',
    "import { weigh } from 'scales';",
    '```',
    '<!--',
    '```ts',
    CALL,
    '```',
    '-->',
    '- Then:',
    '  ```ts',
    `  ${CALL}`,
    '  ```',
  );
  const { reports } = scalesWith({
    'src/index.ts': withComment(),
    'tsdoc-kit.json': { examples: { markdown: ['docs/**/*.md'] } },
    'README.md': text,
    'docs/in/a.md': Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'src/README.md': text,
  });
  const found = '13:9 TS2345';
  expect(await reports({ all: true })).toEqual({ 'README.md': found, 'docs/in/a.md': found });
  expect(await reports({ paths: ['src/*.md'] })).toEqual({ 'src/README.md': found });
  expect(await reports()).toEqual({});
});
