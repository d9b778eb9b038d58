import { describe, expect, test } from 'vitest';
import {
  ComponentReference,
  DeclarationReference,
  Meaning,
  ModuleSource,
  Navigation,
  SymbolReference,
} from '../../src/beta/index.js';

const { parse } = DeclarationReference;

describe('parsing', () => {
  test.each([
    // text, source, navigation, path, meaning, overload index
    ['', undefined, undefined, undefined, undefined, undefined],
    ['Button', undefined, undefined, 'Button', undefined, undefined],
    ['!Promise:interface', '!', '~', 'Promise', 'interface', undefined],
    ['@acme/ui!', '@acme/ui!', undefined, undefined, undefined, undefined],
    ['ui/lib/a.js!~Hidden', 'ui/lib/a.js!', '~', 'Hidden', undefined, undefined],
    ['ui!Button#render:member(2)', 'ui!', '.', 'Button#render', 'member', 2],
    ['"odd!name"!"a.b":1', '"odd!name"!', '.', '"a.b"', undefined, 1],
    ['ui!List#[!Symbol.iterator]', 'ui!', '.', 'List#[!Symbol.iterator]', undefined, undefined],
  ])('%j has its parts, and is written back the same', (text, ...expected) => {
    const { source, navigation, symbol } = parse(text);
    const path = symbol?.componentPath?.toString();
    expect([source?.toString(), navigation, path, symbol?.meaning, symbol?.overloadIndex]).toEqual(expected);
    expect(parse(text).toString()).toBe(text);
  });

  test.each([
    ['a:klass', 'expected a meaning such as "class", or an overload index at character 3, but found "k"'],
    ['a:class()', 'expected an overload index at character 9, but found ")"'],
    ['[a', 'expected "]" at character 3, but found the end'],
    ['"a', 'expected a closing quote or a valid escape at character 3'],
    ['a,b', 'expected the end of the reference at character 2, but found ","'],
    ['"a""b"!', 'expected the end of the reference at character 4'],
  ])('%j is refused', (text, message) => {
    expect(() => parse(text)).toThrow(SyntaxError);
    expect(() => parse(text)).toThrow(message);
  });

  test('brackets nest 100 deep and no deeper', () => {
    const nested = (depth) => `${'['.repeat(depth)}a${']'.repeat(depth)}`;
    expect(parse(nested(100)).toString()).toBe(nested(100));
    expect(() => parse(nested(101))).toThrow('at most 100 nested brackets');
  });

  test('a path may be longer than the stack is deep', () => {
    const text = `a${'.[b]'.repeat(50_000)}`;
    expect(parse(text).toString()).toBe(text);
  });
});

describe('building', () => {
  test('a reference grows step by step, and names are quoted as needed', () => {
    const built = DeclarationReference.package('@acme/ui', 'lib/list')
      .addNavigationStep(Navigation.Exports, 'my.List')
      .addNavigationStep(Navigation.Members, parse('!Symbol.iterator'))
      .withMeaning(Meaning.Member)
      .withOverloadIndex(1);
    expect(built.toString()).toBe('@acme/ui/lib/list!"my.List"#[!Symbol.iterator]:member(1)');
  });

  test('a step of a path changes one part, or is returned as it is', () => {
    const step = parse('a.b').symbol.componentPath;
    expect(String(step.withParent(step.parent.withComponent('z')))).toBe('z.b');
    expect(String(step.withNavigation(Navigation.Members))).toBe('a#b');
    expect(String(step.withComponent('c d'))).toBe('a.c d');
    expect(step.withParent(step.parent).withNavigation(step.navigation).withComponent(step.component)).toBe(
      step,
    );
  });

  test('a component in brackets takes another reference', () => {
    expect(String(ComponentReference.parse('[a]').withReference(parse('m!b')))).toBe('[m!b]');
  });

  test.each([
    ['acme', '@acme/ui/lib!'],
    ['@acme', '@acme/ui/lib!'],
    [undefined, 'ui/lib!'],
  ])('the scope %j gives %j', (scope, expected) => {
    expect(String(ModuleSource.fromScopedPackage(scope, 'ui', 'lib'))).toBe(expected);
  });

  test.each([
    [() => DeclarationReference.package('a b'), 'is not a valid package name'],
    [() => DeclarationReference.package('a', '../b'), 'must not start with'],
    [() => DeclarationReference.module('a!'), 'Write it in quotes: "a!"'],
    [() => SymbolReference.empty().addNavigationStep(Navigation.Exports, 'a'), 'has no path'],
  ])('misuse %# throws', (action, message) => {
    expect(action).toThrow(message);
  });
});
