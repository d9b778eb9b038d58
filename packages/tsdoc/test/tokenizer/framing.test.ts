import { expect, test } from 'vitest';
import { TextRange, TSDocParser } from '../../src/index.js';

const parser = new TSDocParser();

test.each([
  ['/***/', []],
  ['/** a */', ['a']],
  ['  /**a*/ b', ['a']],
  ['/*** a **/', ['* a *']],
  ['/**\n * a  \n *\n *  b\n */', ['a', '', ' b']],
  ['/**\r\n\t * a\r\n\t */', ['a']],
  ['\ufeff/** a */', ['a']],
  ['/**\n  a\n\n ** b */', ['  a', '', '* b']],
])('the lines of %j are %j', (text, lines) => {
  expect(parser.parseString(text).lines.map(String)).toEqual(lines);
});

test.each([
  [' ', 'tsdoc-comment-not-found', ' '],
  ['a /** b */', 'tsdoc-comment-missing-opening-delimiter', 'a'],
  ['/*a*/', 'tsdoc-comment-missing-opening-delimiter', 'a'],
  ['/**/', 'tsdoc-comment-missing-closing-delimiter', '/**/'],
])('%j gives %s at %j', (text, id, place) => {
  const { log, commentRange, tokens } = parser.parseString(text);
  expect(log.messages.map((message) => [message.messageId, String(message.textRange)])).toEqual([
    [id, place],
  ]);
  expect([commentRange, tokens]).toEqual([TextRange.empty, []]);
});

test('nothing after the end of a range is read', () => {
  const { log } = parser.parseRange(TextRange.fromStringRange('x /** a */', 2, 9));
  expect(log.messages[0].messageId).toBe('tsdoc-comment-missing-closing-delimiter');
});
