import * as reference from '@microsoft/tsdoc/lib-commonjs/beta/DeclarationReference';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ours from '../../src/beta/index.js';

const SETTINGS = { seed: 1, numRuns: 5000 };

const FIELDS = [
  ...['source', 'navigation', 'symbol', 'isEmpty', 'componentPath', 'meaning', 'overloadIndex'],
  ...['parent', 'component', 'text', 'reference'],
  ...['escapedPath', 'path', 'packageName', 'scopeName', 'unscopedPackageName', 'importPath'],
];

/** Every public value below what `action` returns, or the fact that it throws. */
function observe(action) {
  try {
    const value = action();
    if (typeof value !== 'object') return value;
    const fields = FIELDS.filter((field) => field in value).map((field) => [
      field,
      observe(() => value[field]),
    ]);
    return { string: String(value), ...Object.fromEntries(fields) };
  } catch {
    return { throws: true };
  }
}

function expectSame(action) {
  expect(observe(() => action(ours))).toEqual(observe(() => action(reference)));
}

const piece = fc.oneof(
  fc.constantFrom('a', 'pkg', '@s/p', '/', '.', '!', '[', ']', '"', '"q"', ':class', ':new(2)', '1'),
  fc.constantFrom(
    ...'#~:(),{}@\\ \n\r\t-0é',
    'type',
    '\\"',
    '\\x41',
    '\\u0041',
    '\\u{4}',
    '\\u',
    '\\0',
    '\\n',
  ),
);
// The reference takes two adjacent strings as one module source, whose path then throws. We refuse them at once.
const text = (maxLength) =>
  fc
    .array(piece, { maxLength, size: 'max' })
    .map((pieces) => pieces.join(''))
    .filter((input) => !/"[^]*""[^]*"/.test(input));

test('parse reads what the reference reads', () => {
  const property = fc.property(text(9), (input) =>
    expectSame((api) => api.DeclarationReference.parse(input)),
  );
  fc.assert(property, SETTINGS);
});

test.each([
  'parseComponent',
  'isWellFormedComponentString',
  'escapeComponentString',
  'unescapeComponentString',
  'isWellFormedModuleSourceString',
  'escapeModuleSourceString',
  'unescapeModuleSourceString',
  'module',
  'package',
])('%s answers as the reference does', (method) => {
  const property = fc.property(text(4), (input) =>
    expectSame((api) => api.DeclarationReference[method](input)),
  );
  fc.assert(property, SETTINGS);
});

test('a package and an import path join as in the reference', () => {
  const oneLine = text(3).filter((path) => !/[\r\n]/.test(path));
  const property = fc.property(fc.constantFrom('a', '@s/p'), oneLine, (name, path) =>
    expectSame((api) => api.ModuleSource.fromPackage(name, path)),
  );
  fc.assert(property, SETTINGS);
});

test('chains of builder calls give the same references, and copy at the same steps', () => {
  const navigation = fc.constantFrom('.', '#', '~');
  const call = (method, ...choices) =>
    fc.constantFrom(...choices).map((choice) => (api, base) => base[method](choice?.(api)));
  const step = fc.oneof(
    call(
      'withSource',
      undefined,
      (api) => api.GlobalSource.instance,
      (api) => new api.ModuleSource('m'),
    ),
    call(
      'withNavigation',
      undefined,
      () => '.',
      () => '~',
    ),
    call('withSymbol', undefined, (api) => api.SymbolReference.empty()),
    call(
      'withMeaning',
      undefined,
      () => 'class',
      () => 'member',
    ),
    call(
      'withOverloadIndex',
      undefined,
      () => 0,
      () => 2,
    ),
    call('withComponentPath', (api) => new api.ComponentRoot(api.Component.from('p'))),
    fc.tuple(navigation, text(2)).map((args) => (_, base) => base.addNavigationStep(...args)),
    navigation.map((kind) => (_, base) => base.addNavigationStep(kind, base)),
  );
  const start = fc.constantFrom('', '!', '!a', 'm!', 'm!~', 'm!a', 'm!~a', 'a#b:member(1)');
  const property = fc.property(start, fc.array(step, { maxLength: 5 }), (input, steps) => {
    const run = (api) => {
      let current = api.DeclarationReference.parse(input);
      return steps.map((next) => {
        const before = current;
        return [observe(() => (current = next(api, current))), current === before];
      });
    };
    expect(run(ours)).toEqual(run(reference));
  });
  fc.assert(property, SETTINGS);
});
