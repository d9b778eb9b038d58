import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from '../../src/files/encoding.js';

test('any bytes come back as they were', () => {
  const piece = fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.string({ unit: 'binary' }).map(Buffer.from));
  const property = fc.property(fc.array(piece), (pieces) => {
    const bytes = Buffer.concat(pieces);
    const { text, encoding } = decode(bytes);
    expect(encode(text, encoding)).toEqual(bytes);
  });
  fc.assert(property, { seed: 16, numRuns: 3000 });
});

test('a stray byte spoils none of the UTF-8 around it', () => {
  expect(decode(Buffer.concat([Buffer.from('é😀'), Buffer.of(0xe9), Buffer.from('é')])).text).toBe(
    'é😀\udce9é',
  );
});
