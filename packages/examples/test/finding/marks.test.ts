import { Workspace } from '@tsdoc-kit/workspace';
import { describe, expect, test } from 'vitest';
import { listingsIn } from '../../src/finding/listings.js';
import { projectWith } from '../../../workspace/test/project.js';
import { withComment } from '../scales.js';

const asPage = (lines) => lines.join('\r\n');

describe.each([
  ['a.md', asPage],
  ['a.mdx', asPage],
  ['a.ts', (lines) => withComment('@example', ...lines)],
])('in %s', (name, textOf) => {
  // prettier-ignore
  test.each([
    ...['no-run', 'no_run', 'norun', 'NoRun', 'notest', 'no-eval', 'skip', 'eval=false', 'run no_run'].map((words) => [words, [], 'no-run']),
    ['ignore', [], 'ignore'],
    ['run', [], 'run'],
    ['title="no-run"', [], undefined],
    ['skipper', [], undefined],
    ...['skip-example', 'no-run', 'doctest: skip', 'ts-docs-verifier:ignore', 'skip: needs a server'].map((text) => ['', [`<!-- ${text} -->`], 'no-run']),
    ['run', ['Like so:', '<!--skip-example-->', ''], 'no-run'],
    ['', ['<!-- skip-example -->', '', '<!-- prettier-ignore -->'], 'no-run'],
    ['', [name === 'a.mdx' ? '{/* skip-example */}' : '<!-- skip-example -->'], 'no-run'],
    ['', ['[//]: # (skip-example)', ''], 'no-run'],
    ['', ['<!-- prettier-ignore -->'], undefined],
    ['', ['<!-- cspell:ignore grams -->'], undefined],
    ['', ['<!-- skip the first parcel -->'], undefined],
    ['', ['<!-- skip-example -->', '', 'Like so:'], undefined],
    ['', ['<!-- skip-example -->', '```sh', 'npm i', '```'], undefined],
  ])('a fence with "%s" below %j has the mark %s', (words, above, mark) => {
    const { folder, pathOf } = projectWith({ [name]: textOf([...above, `\`\`\`ts ${words}`, 'weigh(1);', '```']) });
    const listings = listingsIn(new Workspace({ folder }).modules.documentAt(pathOf(name))).flat();
    expect(listings.filter(({ code }) => code === 'weigh(1);').map((each) => each.mark)).toEqual([mark]);
  });
});
