import { TSDocConfiguration, TSDocParser } from '@tsdoc-kit/tsdoc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eslintRuleOf } from '../../../eslint-plugin-tsdoc/src/adapter/eslintRuleOf.js';
import { sortTags } from '../../src/rules/sort-tags.js';
import { jsdocComment } from '../arbitraryJsdoc.js';
import { fix } from '../../../eslint-plugin-tsdoc/test/linting.js';
import { comment, ruleTester } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

const sorts = (before, after, order) => ({
  code: comment(before),
  output: after && comment(after),
  options: order ? [{ order }] : [],
  errors: [{ messageId: 'order' }],
});

ruleTester.run('sort-tags', eslintRuleOf(sortTags), {
  valid: [
    'Weighs.\n@typeParam T - T\n@param a - A\n@returns R\n@throws E\n@sealed\n@public',
    '@example E\n@param a - A\n@remarks R\n@returns R\n@see S',
    '@param a - A\n@public\n@since 2',
    '@beta\nWeighs.\n@param a - A',
    'Weighs. @beta\n@param a - A',
    '@returns R, unlike @param a',
    '@returns R\n```\n@param a\n```',
    '@overload\n@param a - A\n@returns R\n@overload\n@param b - B',
  ].map(comment),
  invalid: [
    sorts(
      'Weighs.\n@public\n@returns R,\n  rounded\n@param a - A',
      'Weighs.\n@param a - A\n@returns R,\n  rounded\n@public',
    ),
    sorts('@return R\n@arg b B\n@arg a A\n@template T', '@template T\n@arg b B\n@arg a A\n@return R'),
    sorts('@public @sealed\n@example E', '@example E\n@public @sealed'),
    sorts('@returns R @beta\n@param a - A', '@param a - A\n@returns R @beta'),
    sorts('@returns R\n@default 1\n@param a - A', '@param a - A\n@returns R\n@default 1'),
    sorts('@returns R\n```ts\n@param b\n```\n@param a - A', '@param a - A\n@returns R\n```ts\n@param b\n```'),
    sorts('S.\n\n@public\n\n@param a - A\n@param b - B', 'S.\n\n@param a - A\n@param b - B\n\n@public'),
    sorts('@param a - A\n@remarks R', '@remarks R\n@param a - A', ['@remarks', '@param']),
    sorts('@param a - A\n@sealed\n@beta', '@beta\n@param a - A\n@sealed', ['@beta', '@param']),
    sorts('@returns A stray `\n@param a - A', '@param a - A\n@returns A stray `'),
    {
      code: '\t/** @returns R\r\n\t * @param a - A */',
      output: '\t/** @param a - A\r\n\t * @returns R */',
      errors: [{ message: '"@param" belongs before "@returns"; move it there.', line: 2 }],
    },
  ],
});

test('after the fix, the summary and each block say what they said', () => {
  const parser = new TSDocParser(new TSDocConfiguration({ dialect: 'lenient' }));
  const wordsOf = ({ textRange }) =>
    `${textRange}`
      .replaceAll('@beta', '')
      .match(/[^\s*]+/g)
      ?.join(' ');
  const contentOf = (text) => {
    const { summarySection, blocks, modifierTagSet } = parser.parseString(text).docComment;
    return [wordsOf(summarySection), blocks.map(wordsOf).sort(), modifierTagSet.nodes.length];
  };
  const property = fc.property(jsdocComment, (text) => {
    const { output, fixed, messages } = fix(text, { rules: { 'tsdoc/sort-tags': 'error' } });
    fc.pre(fixed);
    expect(messages.filter((message) => message.fix)).toEqual([]);
    expect(contentOf(output)).toEqual(contentOf(text));
  });
  fc.assert(property, { seed: 17, numRuns: 200 });
});
