import { setImmediate as flush } from 'node:timers/promises';
import { TSDocConfiguration } from '@tsdoc-kit/tsdoc';
import { describe, expect, it } from 'vitest';
import { SourceFile } from '../../src/comments/SourceFile.js';
import { Checker } from '../../src/lint/Checker.js';

/** A checker whose worker answers when the test says so. */
function setUp(mayStart = Promise.resolve()) {
  const asked = [];
  const reports = [];
  let settle;
  const run = (_, { source }) => asked.push(source) && new Promise((resolve) => (settle = resolve));
  const checker = new Checker({ run }, mayStart, ({ problems, linted }) =>
    reports.push(`${linted ? 'eslint' : 'parser'} ${problems.length}`),
  );
  const check = (source, rules = { 'tsdoc/syntax': 'error' }) => {
    checker.check(new SourceFile(source, new TSDocConfiguration()), { source, rules });
    return flush();
  };
  const answer = () => (settle({ problems: [], parsed: true }), flush());
  return { checker, asked, reports, check, answer };
}

describe('Checker', () => {
  it("gives the parser's messages at once, and leaves the worker alone before the first paint", async () => {
    const { asked, reports, check } = setUp(new Promise(() => {}));
    await check('/** > */');
    await check('/** > */', {});
    expect([asked, reports]).toEqual([[], ['parser 1', 'parser 0']]);
  });

  it('runs and reports only the last of the checks that pile up', async () => {
    const { asked, reports, check, answer } = setUp();
    await check('a').then(answer);
    for (const source of ['b', 'c', 'd']) await check(source);
    await answer().then(answer);
    expect(asked).toEqual(['a', 'b', 'd']);
    expect(reports).toEqual(['parser 0', 'eslint 0', 'eslint 0']);
  });

  it('drops the report on a source that has changed since', async () => {
    const { checker, reports, check, answer } = setUp();
    await check('a');
    checker.cancel();
    await answer();
    expect(reports).toEqual(['parser 0']);
  });
});
