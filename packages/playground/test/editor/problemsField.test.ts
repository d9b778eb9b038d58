import { EditorState } from '@codemirror/state';
import { describe, expect, it } from 'vitest';
import { problemsField, setProblems } from '../../src/editor/problemsField.js';

const problem = { from: 4, to: 7, fixes: [{ from: 8, to: 13, insert: '3' }] };
const state = EditorState.create({ doc: 'one two three four', extensions: problemsField }).update({
  effects: setProblems.of([problem]),
}).state;

describe('a problem from before an edit', () => {
  it.each([
    ['moves with the text', 0, { from: 6, to: 9, fixes: [{ from: 10, to: 15, insert: '3' }] }],
    ['loses its fix if it is edited', 5, { from: 4, to: 9, fixes: [] }],
    ['loses its fix if what that replaces is edited', 10, { from: 4, to: 7, fixes: [] }],
  ])('%s', (_, from, expected) => {
    expect(state.update({ changes: { from, insert: '..' } }).state.field(problemsField)).toEqual([expected]);
  });
});
