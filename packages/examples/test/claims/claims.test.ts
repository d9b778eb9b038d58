import { expect, test } from 'vitest';
import { scalesWith, withExample } from '../scales.js';

// Each row is an example, with a "!" at the end of each line that has to be reported.
// prettier-ignore
const ROWS = Object.entries({
  'on the line, and below': 'weigh(1); // => 1\nweigh(1); //=> 2!\nweigh(1) // a remark!\n// => 2',
  'over several lines': '[1, { a: 2 }];!\n// => [\n//   1,\n//   { a: 3 },\n// ]\n// That was it.',
  'a variable, and what is logged': "const a = weigh(1); // => 2!\nconsole.log(a); // => 2!\nconsole.log('1'); // => 1\nconsole.log('a', a); // => 2",
  'a promise, awaited or not': 'await Promise.resolve(1); // => 2!\nPromise.resolve(1); // => 1\nPromise.resolve(1); // => 2!\nawait new Promise((done) => setTimeout(done, 5, 1)); // => 2!',
  'a literal alone': 'weigh(1) > 0; // false!\nweigh(1); // 2 parcels\nconst limit = 5000; // 5\n[].forEach(weigh); // 1\nweigh(1);\n// 2',
  'words that would parse': "weigh(1); // => number\nweigh(1); // => 3 (rounded)\nweigh(1); // => 2 | 3\nweigh(1); // => 2014-10-11\nweigh(1); // => [Function]\nweigh(1); // => 'a...'\nweigh(1); // => Set(1)",
  'a value with names': 'const two = 2;\nweigh(1); // => two!\nweigh(1); // => weigh(2)!\nweigh(1); // => Unknown.member\nweigh(1); // => 2!',
  'exceptions': "JSON.parse('{'); // throws SyntaxError: Bad\nJSON.parse('{'); // throws RangeError!\nweigh(1); // throws!\nweigh(1); // throws if negative\nPromise.reject(1); // => throws\nweigh(1); // => 2!",
  'a heading is no claim': "weigh(1);\n// Throws an error:\nJSON.parse('{');\nweigh(1); // => 2!",
  'an exception that the example catches': "try {\n  JSON.parse('{'); // throws\n} catch (error) {\n  error.name; // => 'Other'!\n}",
  'an exception that nothing announces': "JSON.parse('{');!\nweigh(1); // => 2",
  'an assertion': "import assert from 'node:assert';\nsetTimeout(() => assert.ok(false), 5);!",
  'one below a remark': "import assert from 'node:assert';\nassert.throws(() => JSON.parse('{')); // throws\n// Invalid:\nassert.ok(false);!",
  'syntax that Node lacks': '\\@weigh class A {}\nweigh(1); // => 2',
  'one that is required': "const { equal } = require('assert');\nequal(1, 2);!",
  'a placeholder, even one that is caught': 'weigh(1); // => 2!\ntry { parcel; } catch {}\nweigh(1); // => 2',
  'a name that is only declared': "declare const crypto: 1;\ncrypto; // => 1",
  'a package that is not there': "import { on } from 'dials';\nweigh(1); // => 2!\non(); // => 1",
  'a global of the machine that is not meant': "const name = 1; // => 1\n```\n```ts\ntypeof name; // => 'number'",
  'chance and the clock': 'const r = Math.random();\nweigh(1); // => 2!\nconst s = r > 2;\ns; // => true\nnew Date().getFullYear(); // => 2014\nDate.now() < 0; // => true\ncrypto.randomUUID().length; // => 1',
  'the time zone': "new Date(2014, 8, 1).getTime(); // => 1\nnew Date(2014, 8, 1); // => new Date(2014, 8, 2)!",
  'timers': "setTimeout(() => {}, 1); // => 'later'\nlet n = 0;\nsetTimeout(() => n++, 1);\nn; // => 1",
  'logged text, and an argument that is changed': "[1].forEach((a) => console.log(a)); // => 1\nconst list = [1];\nlist.push(2); // => [1, 2]\nweigh(1);\n// => 2\n// => 3",
  'a claim further in, unless it is reached twice': 'if (weigh(1)) {\n  weigh(1); // => 2!\n}\nfor (const a of [1, 2]) {\n  a; // => 2\n}',
  'names that are declared twice': 'const a = 1;\nconst a = a + 1; // => 2\nfunction f() { return 1; }\nf(); // => 1\nfunction f() { return 2; }\nclass A {}\nclass A {}\nf(); // => 1!',
  'lines that run on without semicolons': 'weigh(1) // => 1\n[1, 2].length // => 2',
  'the syntax of modules and types': "import type { A } from 'scales';\nexport enum E { a = 2 }\nexport default { a: import.meta.url as string };\n(await import('node:path')).sep.length; // => E.a!",
  'escapes of a comment, within strings and without': "/* a *\\/ '**\\/a \\@b'.length; // => 7\nweigh(1); // => 2!",
  'using': 'using a = { [Symbol.dispose]() {} };\nweigh(1); // => 2!',
  'what the machine lacks': "import { readFileSync } from 'node:fs';\nreadFileSync('gone.json'); // => 1",
});

let messages;
function reportedLinesOf(index) {
  const files = ROWS.map(([, code], row) => [`src/${row}.ts`, withExample(code.replace(/!$/gm, ''))]);
  messages ??= scalesWith(Object.fromEntries(files)).json('examples', '--run');
  const result = messages.find(({ filePath }) => filePath.split(/[\\/]/).at(-1) === `${index}.ts`);
  return result.messages.filter(({ ruleId }) => !ruleId.startsWith('TS')).map(({ line }) => line - 3);
}

test.each(ROWS.map(([name, code], index) => [name, code, index]))('%s', (_, code, index) => {
  const marked = code.split('\n').flatMap((line, at) => (line.endsWith('!') ? at : []));
  expect(reportedLinesOf(index)).toEqual(marked);
});
