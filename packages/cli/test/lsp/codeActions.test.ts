import { expect, test } from 'vitest';
import { RIGHT, STALE, WRONG } from '../running.js';
import { editorWith, STRICT } from './editing.js';

const FIX_ALL = 'source.fixAll.tsdoc-kit';
const FORMAT = 'source.format.tsdoc-kit';

/** The kind of each action on the first line of a text, with the text that it gives. */
async function actionsOn(text, only, files = STRICT) {
  const editor = await editorWith(files);
  const diagnostics = await editor.check('a.ts', text);
  const range = { start: { line: 0, character: 0 }, end: { line: 0, character: 99 } };
  const actions = await editor.ask('codeAction', 'a.ts', { range, context: { diagnostics, only } });
  return actions.map(({ kind, edit }) => [kind, editor.edited('a.ts', edit.changes[editor.uriOf('a.ts')])]);
}

const crlf = (text) => text.replaceAll('\n', '\r\n');

test.each([
  [
    'a fix, and all at once',
    WRONG + WRONG,
    undefined,
    [
      ['quickfix', RIGHT + WRONG],
      [FIX_ALL, RIGHT + RIGHT],
    ],
  ],
  ['only the kind that is asked for', WRONG, ['quickfix'], [['quickfix', RIGHT]]],
  ['all, for a wider kind and wherever the cursor is', `\n${WRONG}`, ['source'], [[FIX_ALL, `\n${RIGHT}`]]],
  ['formatting', '/**Rows.*/', [FORMAT], [[FORMAT, '/** Rows. */']]],
  ['formatting among the source actions', '/**Rows.*/', ['source'], [[FORMAT, '/** Rows. */']]],
  ['no formatting among the fixes', '/**Rows.*/', ['source.fixAll', 'quickfix'], []],
  ['no formatting of what is formatted', '/** Rows. */', [FORMAT], []],
  ['none of another tool', WRONG, ['source.fixAll.eslint', 'refactor'], []],
  ['none away from a problem', `\n${WRONG}`, undefined, []],
  ['a suggestion', STALE, undefined, [['quickfix', STALE.replace('weight', 'mass')]]],
  ['no fix in a comment that runs on into the next', '/**\nlet a: Set<A>;\n/** B. */', [FIX_ALL], []],
  ['no suggestion among the safe ones', STALE, [FIX_ALL], []],
  ['in half-typed code, only what a person picks', `${WRONG}(`, undefined, [['quickfix', `${RIGHT}(`]]],
  [
    'with a byte-order mark and CRLF',
    crlf(`\ufeff${WRONG}${WRONG}`),
    [FIX_ALL],
    [[FIX_ALL, crlf(`\ufeff${RIGHT}${RIGHT}`)]],
  ],
])('%s', async (_, text, only, expected) => {
  expect(await actionsOn(text, only)).toEqual(expected);
});

test('an error on record has no quick fix', async () => {
  const suppressions = { 'a.ts': { 'tsdoc/syntax': { count: 1 } } };
  expect(
    await actionsOn(WRONG, undefined, { ...STRICT, 'tsdoc-kit-suppressions.json': suppressions }),
  ).toEqual([]);
});

test.each([
  [
    'comments alone',
    {},
    '/**\n* Sails.\n   */\nexport   const a="*/"\n/**Rows.*/',
    '/**\n * Sails.\n */\nexport   const a="*/"\n/** Rows. */',
  ],
  ['CRLF', {}, crlf('/**\n* Sails.  \n*/\n'), crlf('/**\n * Sails.\n */\n')],
  [
    'to the width of the config',
    { 'tsdoc-kit.json': { rules: { 'tsdoc/format': ['off', { width: 14 }] } } },
    '/** Sails the sea. */\n',
    '/**\n * Sails the\n * sea.\n */\n',
  ],
  ['no half-typed code', {}, '/**\n* Sails.\n*/\n(', '/**\n* Sails.\n*/\n('],
  ['no comment that runs on into the next', {}, '/**\nlet a;\n/** B. */', '/**\nlet a;\n/** B. */'],
  ['no ignored file', { 'tsdoc-kit.json': { ignore: ['a.ts'] } }, '/**Rows.*/', '/**Rows.*/'],
])('formatting: %s', async (_, files, text, expected) => {
  const editor = await editorWith(files);
  editor.type('a.ts', text);
  const edits = await editor.ask('formatting', 'a.ts', { options: { tabSize: 2, insertSpaces: true } });
  expect(editor.edited('a.ts', edits)).toBe(expected);
});

test('an edit leaves the code between two comments alone', async () => {
  const editor = await editorWith();
  editor.type('a.ts', '/**A*/\nlet a;\n/**B*/\nlet b;');
  const edits = await editor.ask('formatting', 'a.ts', { options: {} });
  expect(edits.map(({ range }) => [range.start.line, range.end.line])).toEqual([
    [0, 0],
    [2, 2],
  ]);
});

test.each([
  [WRONG, 'Insert "-"'],
  ['/** @returns {string} A */', 'Remove "{string}"'],
])('the fix for %s says what it does', async (text, expected) => {
  const editor = await editorWith(STRICT);
  const [{ range }] = await editor.check('a.ts', text);
  const [{ title }] = await editor.ask('codeAction', 'a.ts', { range, context: { diagnostics: [] } });
  expect(title).toBe(expected);
});
