import { Workspace } from '@tsdoc-kit/workspace';
import { expect, test } from 'vitest';
import { checkTypes, ExampleScope, examplesIn, mirrorCompiler } from '../../src/index.js';
import { EXEMPTIONS } from '../../src/types/exemptions.js';
import { OPTIONS, reportsByRow, scalesWith, withExample } from '../scales.js';

const FILES = {
  'tsconfig.json': { compilerOptions: { ...OPTIONS, lib: ['es2015', 'dom'], noUnusedLocals: true } },
  'src/index.ts': `export class Text { grams = 1; }
    export declare function pack(parcel: { to: string; grams: number }): void;
    export declare function first<Item>(list: { items: Item[] }, use: (item: Item) => void): void;`,
};

// The codes that are reported by default, and those under --strict.
// prettier-ignore
const ROWS = [
  ['a wrong call', "weigh('1');", '2345', '2345'],
  ['an export in a shorthand', "({ weigh }).weigh('1');", '2345', '2345'],
  ['an unused name', 'const unused = 1;', '', ''],
  ['a name that hides an export', "const weigh = (text: string) => text; weigh('1');", '', ''],
  ['await at the top', 'for await (const a of [1]) weigh(await a);', '', ''],
  ['return at the top', "if (!weigh(1)) return; return weigh('1');", '2345', '2345'],
  ['return in a function', "const a = (): number => { return '1'; };", '2322', '2322'],
  ['an expected error', "// @ts-expect-error\nweigh('1');", '', ''],
  ['an expected error that is gone', '// @ts-expect-error\nweigh(1);', '2578', '2578'],
  ['an expected error that a placeholder hides', 'const a = load();\n// @ts-expect-error\nweigh(a);', '', '2304 2578'],
  ['an undeclared name', 'weigh(parcel.grams); weigh();', '2554', '2304 2554'],
  ['a package that is not installed', "import { on } from 'dials'; on((a) => a);", '', '2307 7006'],
  ["a file of the reader's", "import { store } from './store';", '', '2307'],
  ['a subpath that is not exported', "import { pack } from 'scales/post';", '2307', '2307'],
  ['a name that a browser has too', 'weigh(name); event.grams;', '', '2345 18048 2339'],
  ['an export of the package that a browser has too', 'new Text().grams;', '', '2339'],
  ['inference from a placeholder', "import { first } from 'scales'; first(list, (a) => a.grams);", '', '2304 18046'],
  ['an unknown value without a placeholder', 'declare const a: unknown; a.grams;', '18046', '18046'],
  ['a class that extends a placeholder', 'class A extends Base {} new A(1).b;', '', '2304 2554 2339'],
  ['this', 'this.grams = 1;', '', '2532'],
  ['an element of the page', "document.querySelector('p').id;", '', '2531'],
  ['a value that may be missing', '[1].find(Boolean).toFixed();', '2532', '2532'],
  ['a variable that is never set', 'let grams: number; weigh(grams);', '', '2454'],
  ['an ellipsis for the rest', "import { pack } from 'scales'; pack({ to: 'a', // ...\n});", '', '2345'],
  ['an ellipsis elsewhere', "import { pack } from 'scales'; // ...\npack({ to: 'a' });", '2345', '2345'],
  ['alternatives', "const a = 1;\nconst a = weigh('1') + '';\na.length;", '2345', '2451 2451 2345 2339'],
  ['a line that says it is an error', "weigh('1'); // Error: no number", '', '2345'],
  ['one above or below', "// This does not compile:\nweigh('1');\nweigh(\n  '1',\n);\n//=> TypeError", '', '2345 2345'],
  ['a comment that only mentions errors', "// Handles the error.\nweigh('1'); // no type error", '2345', '2345'],
  ['an error of the next line', "weigh('1');\n// Error:\nweigh();", '2345', '2345 2554'],
  ["twoslash's codes", "// @errors: 2345\nweigh('1'); weigh();", '2554', '2345 2554'],
  ["twoslash's word for all", "// @noErrors\nweigh('1');", '', '2345'],
  ['lines that run on', 'weigh(1) // => 1\n`a`.length', '', '2349'],
  ['a type that stands alone', 'type A<T> = T;\nA<1> //=> 1', '', '2693'],
  ['a type that is used as a value', 'type A = 1;\nweigh(A);', '2693', '2693'],
  ["an earlier fence's name", 'const history = 2;\n```\n```ts\nweigh(history);', '', ''],
  ['JSX that is marked ts', "<p>{weigh('1')}</p>;", '2345', '7026 2345 7026'],
  ['code that does not parse', "weigh('1', ...);", '', '1109'],
  ['a block that is never closed', "if (weigh('1')) {", '', '1005'],
  ['a signature', "function lift(): void; weigh('1');", '', '2391 2345'],
];
const sources = ROWS.map(([, code]) => withExample(code));
const reportsOf = [reportsByRow(sources, FILES), reportsByRow(sources, FILES, { strict: true })];

test.each(ROWS)('%s', async (_, code, ...expected) => {
  const reports = await Promise.all(reportsOf.map((each) => each(withExample(code))));
  expect(reports.map((each) => each.replace(/\S+ TS|,/g, ''))).toEqual(expected);
});

/** For each exemption, code that comes close to its example and is wrong all the same. */
const NEAR_MISSES = {
  'allowed-in-examples': 'function lift(): number { return; }',
  'taken-for-granted': 'const grams: number = weigh(grams);',
  placeholder: "import { pack } from 'scales/post';",
  ellipsis: '// ...\nconst parcel: { grams: number } = {};',
  javascript: 'const parcel = { grams: 1 }; parcel.kilos;',
  announced: "weigh('1'); // Handles the error.",
  'type-as-statement': 'type Grams = 1;\nweigh(Grams);',
  'missing-semicolon': 'weigh(1)`a`.length',
  alternatives: "const grams = 1;\nconst grams = weigh('2');",
  'not-narrowed': 'weigh([1].join());',
};

test('each exemption excuses its example, and not its near miss', async () => {
  const fenceOf = (name, code) => `\`\`\`${name === 'javascript' ? 'js' : 'ts'}\n${code}\n\`\`\``;
  const fences = EXEMPTIONS.flatMap(({ name, example }) =>
    [example, NEAR_MISSES[name]].map((code) => fenceOf(name, code)),
  );
  const source = fences.map((fence) => `/**\n${fence}\n*/\n`).join('') + withExample('', 'text');
  const { folder, pathOf } = scalesWith({ ...FILES, 'src/a.ts': source });
  const { files, modules, offers } = new Workspace({ folder });
  const options = {
    compiler: mirrorCompiler(files),
    scope: new ExampleScope(offers, true),
    strictness: 'gentle',
  };
  const causes = [];
  for await (const { errors } of checkTypes(examplesIn(modules.at(pathOf('src/a.ts'))), options))
    causes.push([...new Set(errors.map(({ exemption }) => exemption?.name ?? 'reported'))]);
  expect(causes).toEqual(EXEMPTIONS.flatMap(({ name }) => [[name], expect.arrayContaining(['reported'])]));
});
