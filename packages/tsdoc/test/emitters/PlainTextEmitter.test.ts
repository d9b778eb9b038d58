import { describe, expect, test } from 'vitest';
import { PlainTextEmitter } from '../../src/index.js';
import { commentWithNote } from '../customNodes.js';
import { renders } from './rendering.js';

const emitter = new PlainTextEmitter();

describe('markup goes', () => {
  renders(emitter, [
    ['Calls `go` \\> {@link Cog | the cog} or {@link Wheel}.', 'Calls go > the cog or Wheel.'],
    ['# A⏎**b**, *c `d`*, (_e_), ~~f~~ and **_g_**', 'A⏎b, c d, (e), f and g'],
    ['[a](https://kiln.test/(b) "c") ![d](e.png) <https://kiln.test>', 'a d https://kiln.test'],
    ['&lt;a&gt; &amp;lt; &#64; &#x1F525; \\&amp;', '<a> &lt; @ 🔥 &amp;'],
    ['<b>a</b><br>b<ul><li>c<li>d</ul>', 'a⏎b⏎c⏎d'],
    ['| a | b |⏎| - | - |⏎| `c \\| d` | e |', 'a | b⏎c | d | e'],
    ['a {@label B}', 'a'],
    ['{@link Kiln | a &amp; b}', 'a & b'],
    ['[a][b] and [b]⏎⏎[b]: https://kiln.test', 'a and b'],
  ]);
});

describe('what only looks like markup stays', () => {
  renders(emitter, [
    ['2 * 3 * 4, 2*3*4, *.ts and *.js'],
    ['snake_case_name, __proto__ and _private'],
    ['handlers[0](event)'],
    ['Queue<Parcel> in a <div> or an <a>'],
    ['&copy; &#0; &#xFDD0;0; &#9999999; &constructor;'],
    ['\\*a\\*', '*a*'],
  ]);
});

describe('code and lists stay whole', () => {
  renders(emitter, [
    ['`**a** &amp; \\d *\\/`', '**a** &amp; \\d */'],
    ['```ts⏎if (a) {⏎⏎  <b>*c*</b>⏎}⏎```', 'if (a) {⏎⏎  <b>*c*</b>⏎}'],
    ['- a⏎  1. b⏎⏎> c'],
  ]);
});

describe('blocks', () => {
  renders(emitter, [
    ['A⏎@returns C⏎@deprecated B⏎@privateRemarks D⏎@beta', 'A⏎⏎Deprecated: B⏎⏎Returns: C'],
    ['@param a - A⏎more⏎@param {T} [b] - B', 'Parameters:⏎- a: A⏎  more⏎- b (T, optional): B'],
    ['@remarks⏎- a⏎- b', 'Remarks:⏎- a⏎- b'],
    ['@example Twice⏎```⏎fire(2);⏎```', 'Example: Twice⏎fire(2);'],
    ['@example⏎_.map(a, _b_);', 'Example:⏎_.map(a, _b_);'],
    ['@deprecated', 'Deprecated'],
  ]);
});

test('a custom node shows what it holds', () => {
  expect(emitter.renderDocComment(commentWithNote())).toBe('Fires.\n\nVery <hot>\n\nWait.');
});
