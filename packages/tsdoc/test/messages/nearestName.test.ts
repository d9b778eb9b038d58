import { expect, test } from 'vitest';
import { nearestName } from '../../src/internal.js';

test.each([
  ['heta', ['cold', 'heat'], 'heat'],
  ['_Max_Heat', ['maxHeat'], 'maxHeat'],
  ['tempratur', ['temperature'], 'temperature'],
  ['kilns', ['kilt', 'kiln', 'kilos'], 'kiln'],
  ['X', ['y', 'x'], 'x'],
  ['x', ['y'], undefined],
  ['heat', ['heat'], undefined],
  ['heat', ['hut'], undefined],
  ['@noInheritDoc', ['@inheritDoc'], undefined],
  ['subscribe', ['unsubscribe'], undefined],
  ['a'.repeat(65), ['a'.repeat(64)], undefined],
])('%s, among %j, is a slip for %s', (written, names, meant) => {
  expect(nearestName(written, names)).toBe(meant);
});
