import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as referenceParser from '@microsoft/tsdoc';
import * as referenceLoader from '@microsoft/tsdoc-config';
import { expect, test } from 'vitest';
import { TSDocConfigFile } from '../src/index.js';
import { apply, defines, load } from './project.js';

const NAMES = ['jsdoc', 'typedoc', 'api-extractor'];
const specifierOf = (name) => `@tsdoc-kit/tsdoc-config/presets/${name}.json`;
const pathOf = (name) => fileURLToPath(new URL(`../presets/${name}.json`, import.meta.url));

test('the presets combine with no file at hand, into more than 75 tags and no synonym', () => {
  const { configuration, tags, errors } = apply(
    TSDocConfigFile.loadFromObject({ extends: NAMES.map(specifierOf) }),
  );
  expect(errors).toEqual([]);
  expect(configuration.tagDefinitions.length).toBeGreaterThan(75);
  expect(configuration.validation.reportUnsupportedTags).toBe(false);
  expect(tags).toEqual(expect.arrayContaining(['@since', '@category', '@hidden', '@preapproved']));
  const synonyms = ['@return', '@arg', '@argument', '@exception', '@template', '@default'];
  expect(tags.filter((tag) => synonyms.includes(tag))).toEqual([]);
});

test.each([
  [
    'jsdoc',
    'also const constructor desc emits event fileoverview func host method modifies overview prop var yield',
  ],
  ['jsdoc', 'callback enum implements import overload satisfies this type typedef'],
  ['typedoc', 'augments expandType mergeModuleWith primaryExport prop reexport sortStrategy'],
])('%s defines %s', (name, tagNames) => {
  const { tags } = apply(TSDocConfigFile.loadFromObject({ extends: [specifierOf(name)] }));
  expect(tags).toEqual(expect.arrayContaining(tagNames.split(' ').map((tagName) => `@${tagName}`)));
});

test('presets that share a tag define it alike, so that their order is free', () => {
  const all = NAMES.flatMap((name) => JSON.parse(readFileSync(pathOf(name), 'utf8')).tagDefinitions);
  expect(all).toEqual(all.map(({ tagName }) => all.find((tag) => tag.tagName === tagName)));
});

test.each(NAMES)("%s loads in Microsoft's loader", (name) => {
  const file = referenceLoader.TSDocConfigFile.loadFile(pathOf(name));
  file.configureParser(new referenceParser.TSDocConfiguration());
  expect(file.getErrorSummary()).toBe('No errors.');
});

test('an installed preset goes before the built-in copy', () => {
  const files = {
    'tsdoc.json': { extends: specifierOf('jsdoc') },
    [`node_modules/${specifierOf('jsdoc')}`]: defines('@newer'),
  };
  expect(load(files).tags).toEqual(['@newer']);
});
