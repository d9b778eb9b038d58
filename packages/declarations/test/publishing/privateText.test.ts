import { MarkdownEmitter } from '@tsdoc-kit/tsdoc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commentsOf } from '../../../rules/src/comments/SourceComment.js';
import { edited } from '../../../rules/src/fixes/edits.js';
import { privateTextRemovalsIn } from '../../src/publishing/privateText.js';
import { Settings } from '../../../rules/src/source/Settings.js';

const settings = new Settings(undefined, {});

function commentOf(text) {
  return commentsOf({
    text,
    settings,
    comments: [{ type: 'Block', value: text.slice(2, -2), pos: 0, end: text.length }],
  })[0];
}

const published = (text) =>
  edited(text, { pos: 0, end: text.length }, privateTextRemovalsIn(commentOf(text)));
const framed = (body) =>
  `/**\n${body.replace(/^|⏎/g, (end) => `${end && '\n'} * `)}${body && '\n'} */`.replace(' *  */', ' */');

test.each([
  ['A.⏎⏎@privateRemarks⏎Hush⏎⏎@returns B', 'A.⏎⏎@returns B'],
  ['A.⏎@privateRemarks Hush⏎⏎Hush⏎', 'A.'],
  ['@privateRemarks Hush', ''],
  ['A. @privateRemarks Hush⏎Hush⏎@see B', 'A.⏎@see B'],
  ['@privateRemarks Hush⏎@see A⏎@privateRemarks Hush⏎@internalRemarks Hush', '@see A'],
  ['A.@private-remarks:Hush⏎@see B⏎{@privateRemarks Hush}', 'A.⏎@see B'],
  ['@privateRemarks a⏎@alice says Hush, not @deprecated Hush⏎@see B', '@see B'],
  ['@privateRemarks⏎~~~⏎@example Hush⏎~~~⏎@see B', '@see B'],
  ['```ts⏎a⏎@privateRemarks Hush', '```ts⏎a'],
  ['@privateRemarks Hush⏎@beta @sealed⏎Hush⏎@see B', '@beta @sealed⏎@see B'],
  ['A.⏎@privateRemarks Hush @internal Hush', 'A.⏎@internal'],
  ['@privateRemarks Hush⏎@legacy @system', '@legacy @system'],
  ['@privateRemarks Hush⏎{@label A}⏎{@inheritDoc B}', '{@label A}⏎{@inheritDoc B}'],
  ['@privateRemarks Use {@inheritDoc Hush}', ''],
  [
    '`@privateRemarks` \\@privateRemarks⏎```⏎@privateRemarks⏎```',
    '`@privateRemarks` \\@privateRemarks⏎```⏎@privateRemarks⏎```',
  ],
])('%s', (body, expected) => {
  expect(published(framed(body))).toBe(framed(expected));
  expect(published(framed(body).replaceAll('\n', '\r\n'))).toBe(framed(expected).replaceAll('\n', '\r\n'));
});

test.each([
  ['/** @privateRemarks Hush */', '/** */'],
  ['/** A. @privateRemarks Hush @returns B */', '/** A. @returns B */'],
  ['/** A.@privateRemarks Hush @beta*/', '/** A. @beta*/'],
  ['/** @privateRemarks Hush\n * Hush\n */', '/** \n */'],
  ['/**\n   * A.\n   * @privateRemarks Hush */', '/**\n   * A.\n   */'],
  ['/**\n  A.\n  @privateRemarks Hush\n  @see B\n*/', '/**\n  A.\n  @see B\n*/'],
])('the frame of %j stays', (text, expected) => {
  expect(published(text)).toBe(expected);
});

test('what is left renders the same, has the same modifiers, and has nothing more to lose', () => {
  const line = fc.array(
    fc.constantFrom(
      'A.',
      'b',
      '@privateRemarks',
      '@privateRemark',
      '@remarks',
      '@param a -',
      '@beta',
      '@todo e',
      '`c`',
      '{@link A}',
      '- d',
      '*',
      '/',
    ),
    { maxLength: 3 },
  );
  const summaryOf = (text) => {
    const { docComment } = commentOf(text).lenient;
    return [
      new MarkdownEmitter().renderDocComment(docComment),
      docComment.releaseTag,
      text.indexOf('*/', 3) - text.length,
    ];
  };
  let changed = 0;
  const property = fc.property(fc.array(line, { minLength: 4, maxLength: 8 }), (lines) => {
    const before = framed(lines.map((words) => words.join(' ')).join('⏎'));
    const after = published(before);
    changed += after !== before;
    expect([summaryOf(after), published(after), /@private/.test(after)]).toEqual([
      summaryOf(before),
      after,
      false,
    ]);
  });
  fc.assert(property, { seed: 28, numRuns: 2000 });
  expect(changed).toBeGreaterThan(1000);
});
