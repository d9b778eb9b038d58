// Texts that tempt a reader into searching twice, recursing, or making an object for each character.

/**
 * A comment's body: `start`, then `unit` as often as fits, then `end`. `⏎` is a line break, and `№` a
 * counter.
 */
type Shape = readonly [start: string, unit: string, end?: string];

/** The shapes, by name. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  'ordinary prose': ['', 'Fires the `kiln` up to its {@link Heat | top heat}, and waits for the glaze.⏎'],
  'one long line': ['', 'word '],
  'one long word': ['', 'w'],
  'long spacing': ['a', ' ', 'b'],
  paragraphs: ['', 'Text.⏎⏎'],
  'blank lines': ['a', '⏎', 'b'],
  'list items': ['', '- An item⏎  - within it⏎'],
  'nested quotations': ['', '> ', 'a'],
  'nested lists': ['', '- ', 'a'],
  'table rows': ['| a | b |⏎| - | - |⏎', '| c | `d` |⏎'],
  'Markdown brackets': ['', '[a]('],
  'a staircase of items': ['', `${'- '.repeat(40)}a⏎⏎`],
  'nested brackets': ['[a]: b⏎⏎', '[[a]'],
  'link definitions': ['', '[a№]: b⏎'],
  'one label in every block': ['', '@see [a]⏎⏎[a]: b⏎'],
  'unclosed titles': ['', '[a](b ('],
  'unclosed emphasis': ['', '*a _b '],
  'unopened emphasis': ['_a ', 'b* '],
  'unclosed maths': ['', '$a $$b⏎'],
  'unclosed declarations': ['a', ' <?b <![CDATA['],
  footnotes: ['', '[^a]: b⏎'],
  underlines: ['', '[a]: b⏎=⏎'],
  'hard breaks': ['', 'a  ⏎'],
  'private tags': ['', '`a` @privateRemark b⏎@see c⏎'],
  decorators: ['@example⏎', '  @a() @b c;⏎'],
  'a long default value': ['@defaultValue [', '1,⏎', ']'],
  'one long fence': ['```⏎', 'fire({ heat: 900 });⏎', '```'],
  'unfenced code': ['@example⏎', 'fire({ heat: 900 });⏎'],
  'unclosed fences': ['', '````a⏎```⏎'],
  'unclosed code spans': ['', 'a `b⏎'],
  'code spans': ['', '`a` '],
  'stray braces': ['', '{'],
  'stray punctuation': ['', '@nope > }⏎'],
  escapes: ['', '\\@'],
  'Windows path': ['C:', '\\a'],
  parameters: ['', '@param p№ - Text⏎'],
  'JSDoc parameters': ['', '@param {T} [a.p№=1] Text⏎'],
  'unclosed types': ['', '@param {a⏎'],
  'unclosed optional names': ['', '@param [a⏎'],
  'repeated blocks': ['', '@remarks a⏎'],
  'empty blocks': ['', '@see '],
  modifiers: ['', '@beta '],
  links: ['', '{@link a№} '],
  'unclosed links': ['', '{@link "a '],
  'member chain': ['{@link ', 'a.', 'a}'],
  'name path': ['{@link module:m~', 'a#', 'a b}'],
  'nested symbols': ['{@link ', '[', '}'],
  'HTML tags': ['', '<a>'],
  'HTML attributes': ['<a ', 'b="c" ', '>'],
  'unclosed HTML strings': ['', '<a b="'],
  'unclosed HTML comments': ['', '<!-- '],
  generics: ['', 'Map<K, Set<V>> '],
};

/** A comment of about `length` characters. */
export function commentOf([start, unit, end = '']: Shape, length: number): string {
  const framed = (text: string): string => text.replaceAll('⏎', '\n * ');
  let counter = 0;
  const repeated = framed(unit).repeat(length / framed(unit.replace('№', '00000')).length);
  return `/**\n * ${framed(start)}${repeated.replaceAll('№', () => String(counter++))}${framed(end)}\n */`;
}

/** A JavaScript file of documented functions, each with a mistake to report. */
export function fileOf(comments: number): string {
  const documented = (_: unknown, index: number): string =>
    `/**\n * Comes after {@link f${index >> 1}}.\n * @param a The start.\n */\nexport function f${index}(a) {}\n`;
  return Array.from({ length: comments }, documented).join('');
}
