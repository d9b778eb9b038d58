import { afterEach, expect, test, vi } from 'vitest';

const { isTTY } = process.stdout;
afterEach(() => {
  process.stdout.isTTY = isTTY;
  vi.unstubAllEnvs();
  vi.resetModules();
});

test.each([
  ['a terminal', true, '', '\u001b[31ma\u001b[39m'],
  ['a terminal with NO_COLOR', true, '1', 'a'],
  ['a pipe', false, '', 'a'],
])('colour on %s', async (_, isTerminal, noColor, expected) => {
  process.stdout.isTTY = isTerminal;
  vi.stubEnv('NO_COLOR', noColor).stubEnv('TERM', 'xterm');
  const { styled } = await import('../../src/output/terminal.js');
  expect(styled('red', 'a')).toBe(expected);
});
