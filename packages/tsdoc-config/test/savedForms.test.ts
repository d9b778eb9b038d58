import { expect, test } from 'vitest';
import { TSDocConfigFile } from '../src/index.js';
import { $schema, defines, load } from './project.js';

const OWNER = JSON.stringify(defines('@owner'), undefined, 2);
const withSchema = (address) => ({ ...defines('@owner'), $schema: address });
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a UTF-8 byte-order mark', `\ufeff${OWNER}`],
  ['UTF-16 with CRLF, as PowerShell writes it', utf16(`\ufeff${OWNER.replaceAll('\n', '\r\n')}`)],
  ['big-endian UTF-16', utf16(`\ufeff${OWNER}`).swap16()],
  ['UTF-16 without a mark', utf16(OWNER)],
  ['big-endian UTF-16 without a mark', utf16(OWNER).swap16()],
  ['a comment in Windows-1252', Buffer.from(`// Propriété\n/* déjà*/${OWNER}`, 'latin1')],
  ['a comment that ends in a lone CR', `// Ours\r${OWNER}`],
  ['trailing commas', '{ "tagDefinitions": [{ "tagName": "@owner", "syntaxKind": "block", },], }'],
  ['no $schema', withSchema(undefined)],
  ['$schema over http', withSchema($schema.replace('https', 'http'))],
  ['$schema with a fragment', withSchema(`${$schema}#`)],
  ['$schema with a locale', withSchema($schema.replace('.com/', '.com/en-us/'))],
  ['$schema as an installed file', withSchema('./node_modules/@tsdoc-kit/tsdoc/schemas/tsdoc.schema.json')],
  ['extends as one string', { extends: './base.json' }],
])('a file loads with %s', (_, content) => {
  expect(load({ 'tsdoc.json': content, 'base.json': OWNER })).toMatchObject({ tags: ['@owner'], errors: [] });
});

test.each([
  ['a byte-order mark', '\ufeff{ "x": 1 }', '1:3'],
  ['UTF-16 and CRLF', utf16('\ufeff{\r\n  "x": 1 }'), '2:3'],
  ['tabs', '{\n\t\t"x": 1 }', '2:3'],
])('an error keeps its place with %s', (_, content, place) => {
  expect(load({ 'tsdoc.json': content }).errors[0]).toContain(`tsdoc.json:${place}: `);
});

test('a byte-order mark in a text takes up no column', () => {
  expect(TSDocConfigFile.loadFromText('\ufeff{{').getErrorSummary()).toMatch(/^1:2: /);
});

test.each(['\n', '\r\n'])('a backslash before %j is named as the mistake', (lineEnd) => {
  const file = TSDocConfigFile.loadFromText(`{ "extends": "base\\${lineEnd}" }`);
  expect(file.getErrorSummary()).toMatch(/^1:14: This string has a backslash/);
});
