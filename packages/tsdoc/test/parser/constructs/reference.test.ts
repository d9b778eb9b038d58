import { expect, test } from 'vitest';
import { idsOf, parse } from '../../sketch.js';

const referenceIn = (text) =>
  parse(`{@link ${text}}`).docComment.summarySection.nodes[0].nodes[0].codeDestination;

test.each([
  ['Kiln.fire', undefined, undefined, ['Kiln', 'fire']],
  ['clay#', 'clay', undefined, []],
  ['@clay/kiln/lib/a# Kiln', '@clay/kiln', '/lib/a', ['Kiln']],
  ['../kiln#Kiln', undefined, '../kiln', ['Kiln']],
  ['Kiln . "cool down"', undefined, undefined, ['Kiln', 'cool down']],
  ['Kiln.[clay#Symbols.glaze]', undefined, undefined, ['Kiln', 'clay#Symbols.glaze']],
])('%s names its package, path and members', (text, packageName, importPath, members) => {
  const reference = referenceIn(text);
  const names = reference.memberReferences.map(
    (member) => member.memberIdentifier?.identifier ?? member.memberSymbol.symbolText,
  );
  expect([reference.packageName, reference.importPath, names]).toEqual([packageName, importPath, members]);
});

test.each([
  ['(a:static)', 'system'],
  ['( a : 12 )', 'index'],
  ['(a:HOT_2)', 'label'],
])('%s has a %s selector', (text, kind) => {
  expect(referenceIn(text).memberReferences[0].selector.selectorKind).toBe(kind);
});

test.each([
  ['| a', 'missing-reference'],
  ['@clay/kiln', 'reference-missing-hash'],
  ['#a', 'reference-hash-syntax'],
  ['@clay#a', 'reference-malformed-package-name'],
  ['clay//a#b', 'reference-malformed-import-path'],
  ['a b', 'reference-missing-dot'],
  ['a.', 'reference-missing-identifier'],
  ['a.static', 'reference-unquoted-identifier'],
  ['"a', 'reference-missing-quote'],
  ['""', 'reference-empty-identifier'],
  ['[]', 'missing-reference reference-symbol-syntax'],
  ['[a', 'reference-missing-right-bracket'],
  ['a:1', 'reference-selector-missing-parens'],
  ['(a)', 'reference-missing-colon'],
  ['(a:1', 'reference-missing-right-paren'],
  ['(a:0)', 'reference-selector-syntax'],
  ['(a:)', 'reference-missing-label reference-selector-syntax'],
  ['a.(c:', 'reference-missing-label'],
])('%s is reported as %s', (text, ids) => {
  expect(idsOf(parse(`{@link ${text}}`)).join(' ')).toBe(ids);
});

test.each([
  [100, []],
  [101, ['reference-symbol-syntax']],
  [10_000, ['reference-symbol-syntax']],
])('symbols nested %i deep give %j', (depth, ids) => {
  expect(idsOf(parse(`{@link ${'['.repeat(depth)}a${']'.repeat(depth)}}`))).toEqual(ids);
});
