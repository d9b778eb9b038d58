import { expect, test } from 'vitest';
import { Memo, MemoGraph, MemoTable } from '../../src/memos/Memo.js';

/** Words from outside the graph, their lengths, and a log of what is worked out. */
function graphOf(texts) {
  const graph = new MemoGraph();
  const log = [];
  const words = new MemoTable(graph, 'content', (key) => texts[key]);
  const lengths = new MemoTable(graph, 'content', (key) => log.push(key) && words.get(key).length);
  function set(key, text) {
    texts[key] = text;
    words.invalidate(key);
  }
  return { graph, log, lengths, set };
}

test.each([
  ['a', 'ebb', [], 7],
  ['a', 'low', ['a'], 7],
  ['b', 'flood', ['b', 'sum'], 8],
])('setting %s to %s works out %j again', (key, text, expected, total) => {
  const { graph, log, lengths, set } = graphOf({ a: 'ebb', b: 'neap' });
  const sum = new Memo(graph, 'content', () => log.push('sum') && lengths.get('a') + lengths.get('b'));
  sum.get();
  log.length = 0;
  set(key, text);
  expect([sum.get(), log]).toEqual([total, expected]);
});

test('an error is an answer, with dependencies of its own', () => {
  const { lengths, set } = graphOf({});
  expect(() => lengths.get('a')).toThrow(TypeError);
  set('a', 'ebb');
  expect(lengths.get('a')).toBe(3);
});

test('a value that fills itself in depends on what it reads later', () => {
  const { graph, lengths, set } = graphOf({ a: 'ebb' });
  const seen = new Memo(graph, 'identity', () => []);
  seen.extend((list) => list.push(lengths.get('a')));
  expect(seen.get()).toEqual([3]);
  set('a', 'flood');
  expect(seen.get()).toEqual([]);
});

test('a table forgets what nothing has long needed, and whatever had read that still follows it', () => {
  const { graph, log, lengths, set } = graphOf({ idle: 'ebb', busy: 'neap' });
  const reader = new Memo(graph, 'content', () => lengths.get('idle'));
  reader.get();
  for (let edit = 0; edit < 2000; edit++) {
    set(`name${edit}`, 'a');
    lengths.get(`name${edit}`);
    set(`name${edit}`, 'b');
    lengths.get('busy');
  }
  log.length = 0;
  expect([lengths.get('busy'), lengths.get('idle'), log]).toEqual([4, 3, ['idle']]);
  set('idle', 'flood');
  expect(reader.get()).toBe(5);
});
