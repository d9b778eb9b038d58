// Whether a value is what a claim shows. A claim is written for people, so it may show an instance as a literal.
import { types } from 'node:util';

/** It is `unclear` where the claim may be a picture of the value, and not the value itself. */
export type Likeness = 'same' | 'unclear' | 'different';

const MOST_DEPTH = 100;
/** Nobody writes out a number with more digits than this. */
const MOST_WRITTEN_DIGITS = 10;

const isObject = (value: unknown): value is Record<PropertyKey, unknown> => Object(value) === value;
const sameIf = (isSame: boolean): Likeness => (isSame ? 'same' : 'different');

function isPlain(value: object): boolean {
  return [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function worstOf(all: Likeness[]): Likeness {
  return all.includes('different') ? 'different' : all.includes('unclear') ? 'unclear' : 'same';
}

function digitsOf(value: number): number {
  return Math.abs(value)
    .toExponential()
    .replace(/\.|e.*/g, '').length;
}

/** `0.1 + 0.2` is `0.3`, and `Math.PI` is `3.14` or `3.1415`. */
function isShortened(actual: number, expected: number): boolean {
  if (Math.abs(actual - expected) <= 1e-12 * Math.max(1, Math.abs(expected)) && !Number.isInteger(actual))
    return true;
  const decimals = String(expected).split('.')[1]?.length ?? 0;
  return (
    decimals > 0 && digitsOf(actual) > MOST_WRITTEN_DIGITS && Math.abs(actual - expected) < 10 ** -decimals
  );
}

function ofPrimitives(actual: unknown, expected: unknown): Likeness {
  if (typeof actual === 'symbol' && typeof expected === 'symbol')
    return sameIf(actual.description === expected.description);
  // `Intl` puts narrow spaces where people type ordinary ones.
  if (typeof actual === 'string' && actual.replace(/[\u00a0\u2009\u202f]/g, ' ') === expected)
    return 'unclear';
  return sameIf(typeof actual === 'number' && typeof expected === 'number' && isShortened(actual, expected));
}

function ofLists(actual: ArrayLike<unknown>, expected: unknown[], depth: number): Likeness {
  if (actual.length !== expected.length) return 'different';
  return worstOf(Array.from(expected, (each, index) => likenessOf(actual[index], each, depth)));
}

function ofUnordered(actual: unknown[], expected: unknown[], depth: number): Likeness {
  if (actual.length !== expected.length) return 'different';
  const left = new Set(actual.keys());
  return worstOf(
    expected.map((each) => {
      for (const index of left) {
        const likeness = likenessOf(actual[index], each, depth);
        if (likeness !== 'different' && left.delete(index)) return likeness;
      }
      return 'different';
    }),
  );
}

/** A literal need not show the fields that an instance has besides, nor a property that is `undefined`. */
function ofProperties(
  actual: Record<string, unknown>,
  expected: Record<string, unknown>,
  depth: number,
): Likeness {
  const showsAll = isPlain(actual) || !isPlain(expected);
  const keys = new Set([...Object.keys(expected), ...(showsAll ? Object.keys(actual) : [])]);
  return worstOf(Array.from(keys, (key) => likenessOf(actual[key], expected[key], depth)));
}

/** An instance may be shown as its text, its elements or some of its fields. */
function ofPicture(actual: Record<PropertyKey, unknown>, expected: unknown, depth: number): Likeness {
  if (expected === null || expected === undefined || typeof expected === 'boolean') return 'different';
  if (Array.isArray(expected) && (types.isTypedArray(actual) || types.isSet(actual) || types.isMap(actual)))
    return ofLists([...(actual as Iterable<unknown>)], expected, depth);
  if (!isObject(expected)) return String(actual) === String(expected) ? 'same' : 'unclear';
  const hasFields = Object.keys(expected).every((key) => key in actual) && !Array.isArray(expected);
  return hasFields && !('toJSON' in actual) ? ofProperties(actual, expected, depth) : 'unclear';
}

function ofInstances(
  actual: Record<string, unknown>,
  expected: Record<string, unknown>,
  depth: number,
): Likeness {
  const tagOf = (value: object): string => Object.prototype.toString.call(value);
  if (tagOf(actual) !== tagOf(expected)) return 'different';
  if (types.isMap(expected) || types.isSet(expected))
    return ofUnordered([...(actual as unknown as Iterable<unknown>)], [...expected], depth);
  if (types.isDate(expected) || types.isBoxedPrimitive(expected))
    return likenessOf(actual.valueOf(), expected.valueOf());
  if (types.isRegExp(expected) || types.isNativeError(expected) || expected instanceof URL)
    return sameIf(String(actual) === String(expected));
  // Its fields may be private, or one of several forms of a value, so its own word on that comes first.
  const text = typeof actual.toString === 'function' ? String(actual) : '[object ';
  if (typeof actual.equals === 'function') return sameIf(actual.equals(expected));
  if (!text.startsWith('[object ') && text === String(expected)) return 'same';
  const fields = ofProperties(actual, expected, depth);
  return Object.keys(expected).length === 0 && fields === 'same' ? 'unclear' : fields;
}

/** Compares by content. It may run the getters of either, and throw what they throw. */
export function likenessOf(actual: unknown, expected: unknown, depth = 0): Likeness {
  if (actual === expected || Object.is(actual, expected)) return 'same';
  if (!isObject(actual)) return isObject(expected) ? 'different' : ofPrimitives(actual, expected);
  if (typeof actual === 'function' || typeof expected === 'function' || depth++ > MOST_DEPTH)
    return 'unclear';
  if (Array.isArray(actual)) return Array.isArray(expected) ? ofLists(actual, expected, depth) : 'different';
  const isLiteral = !isObject(expected) || Array.isArray(expected) || isPlain(expected);
  const isIterator = Symbol.iterator in actual || Symbol.asyncIterator in actual;
  if (isLiteral && (!isPlain(actual) || isIterator)) return ofPicture(actual, expected, depth);
  if (!isObject(expected) || Array.isArray(expected)) return 'different';
  return isLiteral ? ofProperties(actual, expected, depth) : ofInstances(actual, expected, depth);
}
