import { expect, test } from 'vitest';
import { detectTsdocSupport } from '../src/index.js';
import { createProject } from './project.js';

const METADATA = '// Generated\n{ "tsdocVersion": "0.12" }';
const detect = (files) => detectTsdocSupport(createProject(files));

test.each([
  ['meta/custom.json', { tsdocMetadata: 'meta/custom.json', types: 'other/index.d.ts' }],
  ['lib/tsdoc-metadata.json', { exports: './lib/index.js' }],
  ['dts/tsdoc-metadata.json', { exports: { import: './other/a.js', types: './dts/a.d.ts' } }],
  [
    'dts/tsdoc-metadata.json',
    { exports: { './b': './other/b.js', '.': { node: { types: './dts/a.d.ts' } } } },
  ],
  ['ts5/tsdoc-metadata.json', { typesVersions: { '>=5': { '*': ['ts5/*'] } }, types: 'other/a.d.ts' }],
  ['ts5/tsdoc-metadata.json', { typesVersions: { '>=5': { '.': ['ts5/a.d.ts'] } } }],
  ['dts/tsdoc-metadata.json', { types: 'dts/a.d.ts', main: 'other/a.js' }],
  ['dts/tsdoc-metadata.json', { typings: 'dts/a.d.ts' }],
  ['lib/tsdoc-metadata.json', { main: 'lib/a.js' }],
  ['tsdoc-metadata.json', {}],
  ['tsdoc-metadata.json', { exports: [null, 1], typesVersions: 'odd', types: 2 }],
])('%s is found from %j', (path, manifest) => {
  const files = {
    'package.json': manifest,
    [path]: METADATA,
    'other/tsdoc-metadata.json': { tsdocVersion: '0' },
  };
  expect(detect(files)).toEqual({ supported: true, tsdocVersion: '0.12', tsdocFlavor: undefined });
});

test.each([
  [
    'a flavor',
    { 'package.json': '\ufeff{ "tsdoc": { "tsdocFlavor": "AEDoc" } }' },
    { supported: true, tsdocFlavor: 'AEDoc' },
  ],
  ['broken metadata', { 'package.json': {}, 'tsdoc-metadata.json': '{' }, { supported: true }],
  ['no announcement', { 'package.json': { main: 'index.js' } }, { supported: false }],
  ['a broken package.json', { 'package.json': '{' }, { supported: false }],
  ['no package.json', {}, { supported: false }],
])('a package with %s', (_, files, expected) => {
  expect(detect(files)).toEqual(expected);
});
