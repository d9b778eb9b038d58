import path from 'node:path';
import * as referenceParser from '@microsoft/tsdoc';
import * as referenceLoader from '@microsoft/tsdoc-config';
import * as parser from '@tsdoc-kit/tsdoc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as loader from '../src/index.js';
import { $schema, createProject, defines } from './project.js';

function observe({ TSDocConfigFile }, { TSDocConfiguration }, folder) {
  const file = TSDocConfigFile.loadForFolder(path.join(folder, 'src/deep'));
  const configuration = new TSDocConfiguration();
  file.configureParser(configuration);
  const tree = (current) => ({
    state: [current.filePath, current.fileNotFound, current.tsdocSchema, current.extendsPaths],
    ids: current.log.messages.map((message) => message.messageId),
    // As text, so that the order of keys counts.
    saved: JSON.stringify(current.saveToObject()),
    bases: current.extendsFiles.map(tree),
  });
  const configured = tree(TSDocConfigFile.loadFromParser(configuration));
  return {
    hasErrors: file.hasErrors,
    tree: tree(file),
    configured,
    validation: { ...configuration.validation },
  };
}

function expectSame(files) {
  const folder = createProject({ 'package.json': {}, 'src/deep/a.ts': '', ...files });
  expect(observe(loader, parser, folder)).toEqual(observe(referenceLoader, referenceParser, folder));
}

test.each([
  ['no file', {}],
  ['a nearer project without a file', { 'tsdoc.json': defines('@a'), 'src/tsconfig.json': {} }],
  ['a file beside no project file', { 'src/tsdoc.json': defines('@a') }],
  ['broken JSON', { 'tsdoc.json': '{ "a": ' }],
  ['an unknown key', { 'tsdoc.json': { ...defines('@a'), tags: [] } }],
  ['another schema', { 'tsdoc.json': { ...defines('@a'), $schema: 'other.json' } }],
  ['a bad tag name', { 'tsdoc.json': defines('a', '@b') }],
  ['a missing base', { 'tsdoc.json': { ...defines('@a'), extends: ['./gone.json'] } }],
])('%s loads as in the reference', (_, files) => expectSame(files));

test('generated settings override each other as in the reference', () => {
  const settings = (tagName, bases) =>
    fc
      .record(
        {
          noStandardTags: fc.boolean(),
          tagDefinitions: fc.tuple(
            fc.record({
              tagName: fc.constant(tagName),
              syntaxKind: fc.constantFrom('inline', 'block', 'modifier'),
              allowMultiple: fc.boolean(),
            }),
          ),
          supportForTags: fc.dictionary(fc.constantFrom('@a', '@B', '@c', '@remarks', '@beta'), fc.boolean()),
          supportedHtmlElements: fc.subarray(['b', 'i']),
          reportUnsupportedHtmlElements: fc.boolean(),
        },
        { requiredKeys: [] },
      )
      .map((keys) => ({ $schema, extends: bases, ...keys }));
  const project = fc.record({
    'tsdoc.json': settings('@top', ['./a.json', './sub/b.json']),
    'a.json': settings('@a', []),
    'sub/b.json': settings('@b', ['house/c.json']),
    'node_modules/house/c.json': settings('@c', []),
  });
  fc.assert(fc.property(project, expectSame), { seed: 1, numRuns: 200 });
});
