import { describe, expect, test } from 'vitest';
import { fix } from '../linting.js';
import { fixes, suggests } from './table.js';

describe('links', () => {
  fixes([
    ['{@link Tide the tide}', '{@link Tide | the tide}'],
    ['{@link https://example.test/a the\nguide}', '{@link https://example.test/a | the\nguide}'],
    ['{@link Tide.turn()}', '{@link Tide.turn}'],
    ['{@link #turn}', '{@link turn}'],
    ['{@link mailto:a@example.test Write}', '[Write](mailto:a\\@example.test)'],
    ['See @link https://example.test/a.', 'See {@link https://example.test/a}.'],
    ['See <https://example.test/a>', 'See {@link https://example.test/a}'],
    ['See @{link Tide}', 'See {@link Tide}'],
    ['See { @link Tide}', 'See {@link Tide}'],
    ['@see {Tide.turn}', '@see {@link Tide.turn}'],
    ['@inheritDoc', '{@inheritDoc}'],
    ['@inheritDoc Tide.turn', '{@inheritDoc Tide.turn}'],
  ]);
});

describe('links whose meaning is uncertain', () => {
  suggests([
    ['{@link Tide.turn(潮)}', '{@link Tide.turn}'],
    ['See @link Tide', 'See {@link Tide}'],
    ['{@link ./guide.md the guide}', '[the guide](./guide.md)'],
    ['See {@link Tide for more', 'See {@link Tide} for more'],
    ['{@see Tide}', '{@link Tide}', '@see Tide'],
  ]);
});

test('the hash of a private name is not dropped', () => {
  const code = 'class Tide {\n  /** {@link #turn} */\n  #turn() {}\n}';
  expect(fix(code).output).toBe(code);
});

test('no fence is opened within a link', () => {
  const code = '/**\n * {@link\n *\n * } fire();\n */';
  expect(fix(code).output).not.toContain('```');
});
