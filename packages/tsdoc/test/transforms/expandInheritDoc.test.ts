import { expect, test } from 'vitest';
import { expandInheritDoc, TSDocEmitter } from '../../src/index.js';
import { commentOf, idsOf, parse, sketch } from '../sketch.js';

const KNOWN = {
  Base: 'Fires.⏎@remarks R⏎@typeParam T - T⏎@param a - A⏎@param b - B⏎@returns P',
  Middle: '{@inheritDoc Base}⏎@param b - Nearer',
  Tagged: 'Fires.⏎@example E⏎@see S⏎@deprecated D⏎@privateRemarks H⏎@throws T⏎@beta',
  Twice: '@remarks One⏎@remarks Two',
  Broken: '{@inheritDoc Nowhere}⏎@returns P',
  Ping: '{@inheritDoc Pong}',
  Pong: '{@inheritDoc Ping}',
};

/** Parses anew each time, as a simple tool would. */
function resolve(reference) {
  const body = KNOWN[reference.emitAsTsdoc()];
  return body && parse(body).docComment;
}

test.each([
  ['{@inheritDoc Base}', 'Fires. @remarks⟨R⟩ @param a⟨A⟩ @param b⟨B⟩ @typeParam T⟨T⟩ @returns⟨P⟩'],
  [
    '{@inheritDoc Middle}⏎@returns Own',
    'Fires. @remarks⟨R⟩ @param a⟨A⟩ @param b⟨Nearer⟩ @typeParam T⟨T⟩ @returns⟨Own⟩',
  ],
  ['{@inheritDoc Tagged}', 'Fires.'],
  [
    '{@inheritDoc Tagged}⏎@deprecated D⏎@throws T⏎@see S⏎@alpha',
    'Fires. @deprecated⟨D⟩ @throws⟨T⟩ @see⟨S⟩ Modifier⟨@alpha⟩',
  ],
  ['Own {@inheritDoc Tagged}', 'Own'],
  ['Nothing to inherit', 'Nothing to inherit'],
  ['{@inheritDoc Nowhere}', 'InheritDoc⟨Nowhere⟩', 'missing-reference'],
  ['{@inheritDoc}', 'InheritDoc⟨⟩', 'missing-reference'],
  ['{@inheritDoc Broken}', '@returns⟨P⟩', 'missing-reference'],
  ['{@inheritDoc Ping}', '', 'inheritdoc-tag-syntax'],
])('%s', (body, expected, ...ids) => {
  for (const dialect of ['strict', 'lenient']) {
    const log = expandInheritDoc(parse(body, dialect).docComment, resolve);
    expect([sketch(log.docComment), ...idsOf({ log })]).toEqual([expected, ...ids]);
  }
});

test("a message names the target, and stands at the input's tag", () => {
  const [message] = expandInheritDoc(parse('{@inheritDoc Broken}').docComment, resolve).messages;
  expect(message.unformattedText).toContain('"Nowhere"');
  expect(message.textRange.toString()).toBe('{@inheritDoc Broken}');
});

test('the resolver is told in which comment a reference stands', () => {
  const asked = [];
  expandInheritDoc(parse('{@inheritDoc Middle}').docComment, (reference, from) => {
    asked.push([reference.emitAsTsdoc(), from.params.count]);
    return resolve(reference);
  });
  expect(asked).toEqual([
    ['Middle', 0],
    ['Base', 1],
  ]);
});

test('the result can be written, with repeated blocks', () => {
  const { docComment } = expandInheritDoc(parse('{@inheritDoc Twice}').docComment, resolve);
  expect(new TSDocEmitter({ layout: 'preserve' }).renderDocComment(docComment)).toBe(commentOf(KNOWN.Twice));
});

test('a chain may be longer than the call stack', () => {
  const { docComment } = expandInheritDoc(parse('{@inheritDoc A0}').docComment, (reference) => {
    const next = Number(reference.emitAsTsdoc().slice(1)) + 1;
    return parse(next < 15_000 ? `{@inheritDoc A${next}}` : 'Fires.').docComment;
  });
  expect(sketch(docComment)).toBe('Fires.');
});
