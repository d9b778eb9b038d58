import reference from '@microsoft/tsdoc';
import { describe, expect, test } from 'vitest';
import {
  StandardTags,
  TSDocConfiguration,
  TSDocMessageId,
  TSDocParser,
  TSDocTagDefinition,
  TSDocTagSyntaxKind,
} from '../../src/index.js';
import { commentOf, idsOf, sketch } from '../sketch.js';

const define = (tagName, syntaxKind = TSDocTagSyntaxKind.BlockTag) =>
  new TSDocTagDefinition({ tagName, syntaxKind });

function read(body, configure, dialect?) {
  const configuration = new TSDocConfiguration({ dialect });
  configure(configuration);
  const context = new TSDocParser(configuration).parseString(commentOf(body));
  return [sketch(context.docComment), ...idsOf(context)];
}

test("the standard tags are those of Microsoft's parser", () => {
  const values = ({ allDefinitions }) => allDefinitions.map((definition) => ({ ...definition }));
  expect(values(StandardTags)).toEqual(values(reference.StandardTags));
});

describe('strict parsing follows the configuration', () => {
  test.each([
    ['A @owner B', (c) => c.addTagDefinition(define('@owner')), ['A @owner⟨B⟩']],
    ['@hot', (c) => c.addTagDefinition(define('@hot', TSDocTagSyntaxKind.ModifierTag)), ['Modifier⟨@hot⟩']],
    ['@nope', (c) => (c.validation.ignoreUndefinedTags = true), ['Tag⟨@nope⟩']],
    ['@see', (c) => c.clear(true), ['Tag⟨@see⟩', 'undefined-tag']],
    [
      '@see @beta',
      (c) => c.setSupportForTag(StandardTags.see, true),
      ['@see⟨⟩ Modifier⟨@beta⟩', 'unsupported-tag'],
    ],
    ['<b><i', (c) => c.setSupportedHtmlElements(['b']), ['Html⟨b⟩Error⟨<⟩i', 'unsupported-html-name']],
    ['@gives A', (c) => c.addTagSynonym('@gives', StandardTags.returns), ['Tag⟨@gives⟩ A', 'undefined-tag']],
  ])('%s with %s', (body, configure, expected) => expect(read(body, configure)).toEqual(expected));
});

describe('lenient parsing follows the configuration', () => {
  test.each([
    [
      '@see A @gives {T} B',
      (c) => c.addTagSynonym('@gives', StandardTags.returns),
      ['@gives {T}⟨B⟩ @see⟨A⟩'],
    ],
    ['{@ref a b}', (c) => c.addTagSynonym('@ref', StandardTags.link), ['Link⟨a → b⟩']],
    ['@preview @beta', (c) => c.addTagSynonym('@preview', StandardTags.beta), ['Modifier⟨@preview⟩']],
    ['@template T A', (c) => c.addTagDefinition(define('@template')), ['@template⟨T A⟩']],
    ['<b id=a> c<d', (c) => c.setSupportedHtmlElements(['b']), ['Html⟨b id=a⟩ c<d']],
    ['<i id=a>', (c) => c.setSupportedHtmlElements(['b']), ['Error⟨<⟩i id=a>', 'unsupported-html-name']],
  ])('%s with %s', (body, configure, expected) => expect(read(body, configure, 'lenient')).toEqual(expected));
});

test('clear() keeps the dialect and nothing else', () => {
  const configuration = new TSDocConfiguration({ dialect: 'lenient' });
  configuration.addTagDefinitions([define('@owner')], true);
  configuration.clear();
  const { dialect, tagDefinitions, supportedTagDefinitions, validation } = configuration;
  expect([dialect, tagDefinitions.length, supportedTagDefinitions, validation.reportUnsupportedTags]).toEqual(
    ['lenient', 29, [], false],
  );
});

test('definitions from another copy of the parser are matched by name', () => {
  const configuration = new TSDocConfiguration();
  configuration.addTagDefinitions([reference.StandardTags.see], true);
  expect(configuration.supportedTagDefinitions).toEqual([StandardTags.see]);
});

test.each([
  [() => new TSDocConfiguration({ dialect: 'loose' }), '"loose" is not a dialect'],
  [() => define('owner'), '"owner" is not a tag name'],
  [() => new TSDocConfiguration().addTagDefinition(define('@BETA')), 'already defined as "@beta"'],
  [() => new TSDocConfiguration().setSupportForTag(define('@owner'), true), '"@owner" is not defined'],
  [() => new TSDocConfiguration().addTagSynonym('@by', define('@owner')), '"@owner" is not defined'],
])('misuse throws: %s', (misuse, message) => expect(misuse).toThrow(message));

test('allTsdocMessageIds has every id once, in alphabetical order', () => {
  expect(new TSDocConfiguration().allTsdocMessageIds).toEqual(Object.values(TSDocMessageId).sort());
});
