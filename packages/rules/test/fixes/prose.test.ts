import { describe, expect, test } from 'vitest';
import { lint } from '../../../eslint-plugin-tsdoc/test/linting.js';
import { fixes, suggests } from './table.js';

describe('prose is escaped', () => {
  fixes([
    ['While a <= b and c > d.', 'While a \\<= b and c \\> d.'],
    ['While a<b, c >= d', 'While a\\<b, c \\>= d'],
    ['Ends with \\\n\nMore', 'Ends with \\\\\n\nMore'],
    ['Ebb -> flood', 'Ebb -\\> flood'],
    ['Ask ops@example.test.', 'Ask ops\\@example.test.'],
    ['@returns > 0 if later', '@returns \\> 0 if later'],
    ['Escapes "{", "}" and "|".', 'Escapes "\\{", "\\}" and "|".'],
    ["From '{{' to '}}'", "From '\\{\\{' to '\\}\\}'"],
    ['Either { or }', 'Either \\{ or \\}'],
    ['Ends with }', 'Ends with \\}'],
  ]);
});

describe('what is plainly code gets backticks', () => {
  fixes([
    ['A Map<string, number>.', 'A `Map<string, number>`.'],
    ['Such as { a: 1, b: 2 }, or none.', 'Such as `{ a: 1, b: 2 }`, or none.'],
    ['Serves (/tides/{port}).', 'Serves (`/tides/{port}`).'],
    ['From "@acme/tides".', 'From "`@acme/tides`".'],
    ['In C:\\Program Files\\Tides now', 'In `C:\\Program Files\\Tides` now'],
    ['Matches /^\\d+$/.', 'Matches `/^\\d+$/`.'],
    ['Calls (error) => void later', 'Calls `(error) => void` later'],
    ['Gives [T, (a: N) => void]', 'Gives `[T, (a: N) => void]`'],
    ['|a|b|\n|-|-|\n|Map<K, V>|{x}|', '|a|b|\n|-|-|\n|`Map<K, V>`|`{x}`|'],
    ['返回Map<K, V>对象。', '返回`Map<K, V>`对象。'],
    ['Renders <Boat size={2} /> once', 'Renders `<Boat size={2} />` once'],
    ['As <Boat style={{ a: 1 }}>Sail</Boat> does', 'As `<Boat style={{ a: 1 }}>Sail</Boat>` does'],
    ['As if (a > 9) { go(); } else { stop(); } does', 'As `if (a > 9) { go(); } else { stop(); }` does'],
    ['Write const { a } = use<T>() first', 'Write `const { a } = use<T>()` first'],
    ["After import { a } from '@acme/b'.", "After `import { a } from '@acme/b'`."],
    ['- level = a > b ? { c } : d;', '- `level = a > b ? { c } : d;`'],
    ['The key @@iterator', 'The key `@@iterator`'],
    ['@defaultValue [1, { a: 2 }]', '@defaultValue `[1, { a: 2 }]`'],
    ['@defaultValue () => count() > 0', '@defaultValue `() => count() > 0`'],
  ]);
});

describe('Markdown and HTML keep their meaning', () => {
  fixes([
    ['One \\\nTwo', 'One <br />\nTwo'],
    ['HIGH\\_TIDE and \\_ebb\\_', 'HIGH_TIDE and `_ebb_`'],
    ['Matches src&sol;{a,b}', 'Matches src&sol;\\{a,b\\}'],
    ['Fill in \\_ here', 'Fill in &#95; here'],
    ['<a href=tides hidden>Tides</a>', '<a href="tides" hidden="">Tides</a>'],
  ]);
});

describe('an uncertain intention is only suggested', () => {
  suggests([
    ['@remark Wet', '@remarks Wet'],
    ['Ask @harbourmaster first', 'Ask \\@harbourmaster first'],
    ['Is 5` tall', 'Is 5\\` tall'],
    ['Gives {@code tide()}', 'Gives `tide()`'],
    ['@todo: dredge', '\\@todo: dredge'],
    ['@route /tides/{port}', '@route `/tides/{port}`'],
    ['@deprecated'],
  ]);
});

test.each([
  [99_000, true],
  [100_000, false],
])('a comment with %i characters of text is reported, and has a fix: %s', (length, hasFix) => {
  const messages = lint(`/** ${'a'.repeat(length)} > b */`);
  expect(messages.map(({ fix }) => fix !== undefined)).toEqual([hasFix]);
});
