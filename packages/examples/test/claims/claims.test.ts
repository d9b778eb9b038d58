import { Workspace } from '@tsdoc-kit/workspace';
import { expect, test } from 'vitest';
import { ExampleScope, examplesIn, placeIn, runExamples } from '../../src/index.js';
import { runner, scalesWith, withExample } from '../scales.js';

// Each row is an example, with a "!" at the end of each line that has to be reported. Then come the verdicts on its
// claims and assertions in order, with the reason in place of "skipped", and in brackets a skip of the whole example.
// prettier-ignore
const ROWS = [
  ['on the line, and below', 'weigh(1); // => 1\nweigh(1); //=> 2!\nweigh(1) // a remark!\n// => 2',
    'held failed failed'],
  ['over several lines', '[1, { a: 2 }];!\n// => [\n//   1,\n//   { a: 3 },\n// ]\n// That was it.',
    'failed'],
  ['a variable, and what is logged', "const a = weigh(1); // => 2!\nconsole.log(a); // => 2!\nconsole.log('1'); // => 1\nconsole.log('a', a); // => 2",
    'failed failed held other-value'],
  ['a promise, awaited or not', 'await Promise.resolve(1); // => 2!\nPromise.resolve(1); // => 1\nPromise.resolve(1); // => 2!\nawait new Promise((done) => setTimeout(done, 5, 1)); // => 2!',
    'failed held failed failed'],
  ['a literal alone', 'weigh(1) > 0; // false!\nweigh(1); // 2 parcels\nconst limit = 5000; // 5\n[].forEach(weigh); // 1\nweigh(1);\n// 2',
    'failed other-value'],
  ['words that would parse', "weigh(1); // => number\nweigh(1); // => 3 (rounded)\nweigh(1); // => 2 | 3\nweigh(1); // => 2014-10-11\nweigh(1); // => [Function]\nweigh(1); // => 'a...'\nweigh(1); // => Set(1)",
    'in-words in-words in-words in-words in-words in-words in-words'],
  ['a value with names', 'const two = 2;\nweigh(1); // => two!\nweigh(1); // => weigh(2)!\nweigh(1); // => Unknown.member\nweigh(1); // => 2!',
    'failed failed not-a-value failed'],
  ['exceptions', "JSON.parse('{'); // throws SyntaxError: Bad\nJSON.parse('{'); // throws RangeError!\nweigh(1); // throws!\nweigh(1); // throws if negative\nPromise.reject(1); // => throws\nweigh(1); // => 2!",
    'held failed failed in-words held failed'],
  ['a heading is no claim', "weigh(1);\n// Throws an error:\nJSON.parse('{');\nweigh(1); // => 2!",
    'failed'],
  ['an exception that the example catches', "try {\n  JSON.parse('{'); // throws\n} catch (error) {\n  error.name; // => 'Other'!\n}",
    'held failed'],
  ['an exception that nothing announces', "JSON.parse('{');!\nweigh(1); // => 2",
    'earlier-failure'],
  ['an assertion', "import assert from 'node:assert';\nsetTimeout(() => assert.ok(false), 5);!",
    'failed'],
  ['one below a remark', "import assert from 'node:assert';\nassert.throws(() => JSON.parse('{')); // throws\n// Invalid:\nassert.ok(false);!",
    'held failed'],
  ['syntax that Node lacks', '\\@weigh class A {}\nweigh(1); // => 2',
    'missing-on-machine'],
  ['one that is required', "const { equal } = require('assert');\nequal(1, 2);!",
    'failed'],
  ['a placeholder, even one that is caught', 'weigh(1); // => 2!\ntry { parcel; } catch {}\nweigh(1); // => 2',
    'failed placeholder'],
  ['a name that is only declared', "declare const crypto: 1;\ncrypto; // => 1",
    'placeholder'],
  ['a package that is not there', "import { on } from 'dials';\nweigh(1); // => 2!\non(); // => 1",
    'failed placeholder'],
  ['a global of the machine that is not meant', "const name = 1; // => 1\n```\n```ts\ntypeof name; // => 'number'",
    'held placeholder'],
  ['chance and the clock', 'const r = Math.random();\nweigh(1); // => 2!\nconst s = r > 2;\ns; // => true\nnew Date().getFullYear(); // => 2014\nDate.now() < 0; // => true\ncrypto.randomUUID().length; // => 1',
    'failed nondeterministic nondeterministic nondeterministic nondeterministic'],
  ['the time zone', "new Date(2014, 8, 1).getTime(); // => 1\nnew Date(2014, 8, 1); // => new Date(2014, 8, 2)!",
    'not-reproduced failed'],
  ['timers', "setTimeout(() => {}, 1); // => 'later'\nlet n = 0;\nsetTimeout(() => n++, 1);\nn; // => 1",
    'not-comparable nondeterministic'],
  ['logged text, and an argument that is changed', "[1].forEach((a) => console.log(a)); // => 1\nconst list = [1];\nlist.push(2); // => [1, 2]\nweigh(1);\n// => 2\n// => 3",
    'other-value other-value in-words'],
  ['a claim further in, unless it is reached twice', 'if (weigh(1)) {\n  weigh(1); // => 2!\n}\nfor (const a of [1, 2]) {\n  a; // => 2\n}',
    'failed reached-twice'],
  ['names that are declared twice', 'const a = 1;\nconst a = a + 1; // => 2\nfunction f() { return 1; }\nf(); // => 1\nfunction f() { return 2; }\nclass A {}\nclass A {}\nf(); // => 1!',
    'held held failed'],
  ['lines that run on without semicolons', 'weigh(1) // => 1\n[1, 2].length // => 2',
    'not-reached no-statement'],
  ['the syntax of modules and types', "import type { A } from 'scales';\nexport enum E { a = 2 }\nexport default { a: import.meta.url as string };\n(await import('node:path')).sep.length; // => E.a!",
    'failed'],
  ['escapes of a comment, within strings and without', "/* a *\\/ '**\\/a \\@b'.length; // => 7\nweigh(1); // => 2!",
    'held failed'],
  ['using', 'using a = { [Symbol.dispose]() {} };\nweigh(1); // => 2!',
    'failed'],
  ['what the machine lacks', "import { readFileSync } from 'node:fs';\nreadFileSync('gone.json'); // => 1",
    'missing-on-machine'],
  ['assertions that hold, one in a loop', "import assert, { equal } from 'node:assert';\nfor (const a of [1, 2]) assert(a);\nequal(weigh(1), 1); // => undefined\nawait assert.rejects(Promise.reject(1));",
    'held held held held'],
  ['an assertion of a promise', "import assert from 'node:assert';\nawait assert.rejects(async () => {});!\nassert(1);",
    'failed earlier-failure'],
  ['an assertion that is not reached', "import assert from 'node:assert';\nif (!weigh(1)) assert(0);\nweigh(parcel);\nassert(0);",
    'not-reached placeholder'],
  ['one whose module another fence imports', "import assert from 'node:assert';\n```\n```ts\nassert(0);",
    'assert-not-imported'],
  ['an arrow after no statement', "[1]\n  .map(weigh) // => [2]\n  .length;",
    'no-statement'],
  ['code that does not parse', "weigh(1, ...); // => 2",
    'syntax-error'],
  ['a mark against running', "weigh(1); // => 1\n```\n```ts no-run\nweigh(1); // => 2",
    'held no-run'],
  ['a placeholder in an example that is only marked', "1;\n```\n```ts run\nweigh(parcel);",
    '(placeholder)'],
  ['a picture of an instance', "new Date(0); // => '1970'",
    'not-comparable'],
];

async function runRows() {
  const files = ROWS.map(([, code], row) => [`src/${row}.ts`, withExample(code.replace(/!$/gm, ''))]);
  const { folder, pathOf } = scalesWith(Object.fromEntries(files));
  const { modules, offers } = new Workspace({ folder });
  const documents = files.map(([name]) => modules.at(pathOf(name)));
  const results = await runExamples(documents.flatMap(examplesIn), {
    runner,
    scope: new ExampleScope(offers, true),
  });
  return documents.map((document) => results.filter(({ example }) => example.document === document));
}

let resultsByRow;

test.each(ROWS.map((row, index) => [...row, index]))('%s', async (_, code, expected, index) => {
  const results = (await (resultsByRow ??= runRows()))[index];
  const reported = results.flatMap(({ example, problems }) =>
    problems.map(({ range }) => placeIn(example, range).line - 3),
  );
  const verdicts = results.flatMap(({ verdicts, skip }) => [
    ...Array.from(verdicts.values(), ({ result, reason }) => reason ?? result),
    ...(skip ? [`(${skip.reason})`] : []),
  ]);
  expect(reported).toEqual(code.split('\n').flatMap((line, at) => (line.endsWith('!') ? at : [])));
  expect(verdicts.join(' ')).toBe(expected);
});
