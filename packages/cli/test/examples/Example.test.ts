import { expect, test } from 'vitest';
import { BROKEN, reportsByRow, withComment, withExample } from './scales.js';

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

test.each(ROWS)('%s', (_, source, expected) => {
  expect(reportsOf(source)).toBe(expected);
});
