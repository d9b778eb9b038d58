import { readFileSync, rmSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { TSDocConfiguration, TSDocParser, TSDocTagSyntaxKind } from '@tsdoc-kit/tsdoc';
import { expect, test } from 'vitest';
import { TSDocConfigFile } from '../src/index.js';
import { $schema, apply, createProject, defines, load } from './project.js';

test.each([
  ['above a package', { 'tsdoc.json': {}, 'repo/tap/package.json': {} }, 'tsdoc.json'],
  ['that is nearest', { 'tsdoc.json': {}, 'repo/tap/src/tsdoc.json': {} }, 'repo/tap/src/tsdoc.json'],
  ['at the root of the repository', { 'repo/tsdoc.json': {}, 'repo/.git/HEAD': '' }, 'repo/tsdoc.json'],
  ['nowhere beyond the repository', { 'tsdoc.json': {}, 'repo/.git': 'gitdir: elsewhere' }, undefined],
])('loadForFile finds a file %s', (_, files, expected) => {
  const folder = createProject(files);
  const { filePath, fileNotFound } = TSDocConfigFile.loadForFile(path.join(folder, 'repo/tap/src/a.ts'));
  expect([filePath, fileNotFound]).toEqual(expected ? [path.join(folder, expected), false] : ['', true]);
});

test.each([
  ['touched', (file) => utimesSync(file, 1, 1)],
  ['removed', (file) => rmSync(file)],
])('checkForModifiedFiles sees a base that was %s', (_, change) => {
  const { file, folder } = load({ 'tsdoc.json': { extends: './base.json' }, 'base.json': {} });
  expect(file.checkForModifiedFiles()).toBe(false);
  change(path.join(folder, 'base.json'));
  expect(file.checkForModifiedFiles()).toBe(true);
});

test('a file is edited and saved', () => {
  const { file, folder } = load({
    'tsdoc.json': { ...defines('@old'), supportForTags: { '@old': true }, supportedHtmlElements: ['u'] },
  });
  file.clearTagDefinitions();
  file.clearSupportForTags();
  file.clearSupportedHtmlElements();
  file.addTagDefinition({ tagName: '@key', syntaxKind: TSDocTagSyntaxKind.InlineTag, allowMultiple: true });
  file.setSupportForTag('@key', true);
  file.addSupportedHtmlElement('b');
  file.noStandardTags = true;
  file.reportUnsupportedHtmlElements = false;
  file.saveFile(path.join(folder, 'saved.json'));
  expect(JSON.parse(readFileSync(path.join(folder, 'saved.json'), 'utf8'))).toEqual({
    $schema,
    noStandardTags: true,
    tagDefinitions: [{ tagName: '@key', syntaxKind: 'inline', allowMultiple: true }],
    supportForTags: { '@key': true },
    supportedHtmlElements: ['b'],
    reportUnsupportedHtmlElements: false,
  });
});

test('misuse of the editing methods throws', () => {
  const file = TSDocConfigFile.loadFromObject(defines('@owner'));
  expect(() =>
    file.addTagDefinition({ tagName: '@owner', syntaxKind: TSDocTagSyntaxKind.InlineTag }),
  ).toThrow('already defined');
  expect(() => file.setSupportForTag('owner', true)).toThrow('@');
});

test('updateParser keeps earlier tags, and configureParser keeps only the dialect', () => {
  const configuration = new TSDocConfiguration({ dialect: 'lenient' });
  TSDocConfigFile.loadFromObject(defines('@first')).configureParser(configuration);
  const second = TSDocConfigFile.loadFromObject(defines('@second'));
  second.updateParser(configuration);
  expect(configuration.tryGetTagDefinition('@first')).toBeDefined();
  second.configureParser(configuration);
  expect([configuration.tryGetTagDefinition('@first'), configuration.dialect]).toEqual([
    undefined,
    'lenient',
  ]);
});

test('the message for a tag that supportForTags switched off says so', () => {
  const { configuration } = apply(TSDocConfigFile.loadFromObject({ supportForTags: { '@param': true } }));
  const [message] = new TSDocParser(configuration).parseString('/** @remarks Text */').log.messages;
  expect(message.unformattedText).toContain('supportForTags');
});
