import { expect, test } from 'vitest';
import { projectWith, STALE, WRONG } from '../running.js';

const [QUOTED, TAGGED] = ['/** > Shut it. */\nlet a;\n', '/** @owner Ann */\nlet a;\n'];
const REST = '--suppress-all records the errors that are left, so that only new ones fail.';

function adviceOn(text, config = {}) {
  const { stdout } = projectWith({ 'a.ts': text, 'tsdoc-kit.json': config }).run(['check']);
  return stdout.slice(stdout.indexOf('\nChecked')).trimEnd().split('\n').slice(2);
}

test('a long report is counted by message', () => {
  expect(adviceOn(QUOTED.repeat(9) + STALE.repeat(10))).toEqual([
    '  10  tsdoc/check-params renamed',
    '   9  tsdoc/syntax tsdoc-escape-greater-than',
    '--preset essential reports only what misleads a reader, and would remove 9.',
    REST,
  ]);
});

// prettier-ignore
test.each([
  ['--fix on a tie', WRONG.repeat(60), ['--fix would mend 60.']],
  ['init before the preset', TAGGED.repeat(20), ['"tsdoc-kit init" would define the tags of 20.']],
  ['only suppressions where nothing else helps', STALE.repeat(20), ['--suppress-all records these errors, so that only new ones fail.']],
  ['no preset that the configuration would undo', QUOTED.repeat(20), [expect.stringMatching(/^--suppress-all/)], { rules: { 'tsdoc/syntax': [2, {}] } }],
  ['no suppressions for warnings', STALE.repeat(20), [], { rules: { 'tsdoc/check-params': 'warn' } }],
])('the advice is %s', (_, text, expected, ...[config]) => {
  expect(adviceOn(text, config).slice(1)).toEqual(expected);
});

test('a short one has no table', () => {
  expect(adviceOn(STALE)).toEqual([]);
});
