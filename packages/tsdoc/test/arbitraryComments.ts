// Generators of awkward comments, for the property tests and the fuzzer.
import fc from 'fast-check';

const SPACING = [' ', ' ', ' ', '   ', '\t', '\u00a0', '\f', '\r'];
const LINE_BREAKS = [
  '\n * ',
  '\n * ',
  '\n *\n * ',
  '\r\n * ',
  '\n *    ',
  '\n',
  '\n  ',
  '\n*',
  '\n * - ',
  '\n * > ',
  '\n * 1. ',
];
const WORDS = [
  'kiln',
  'Kiln',
  'x',
  '_y',
  '$z',
  '7',
  '12',
  'ß',
  '陶',
  '🔥',
  'class',
  'instance',
  'HOT',
  'https:',
  'module:',
];
const PUNCTUATION = [...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'];
const TAGS = [
  ...['param', 'typeParam', 'returns', 'remarks', 'privateRemarks', 'deprecated', 'example', 'see', 'throws'],
  ...['alpha', 'Sealed', 'inheritDoc', 'link', 'label', 'return', 'template', 'arg', 'since', 'ts-check'],
].flatMap((name) => [`@${name}`, ` @${name} `, `{@${name} `]);
const FRAGMENTS = [
  ...[
    '//',
    '://',
    '``',
    '```',
    '````',
    '\n * ```\n * ',
    '\n * ```js\n * ',
    '~~~',
    '`heat`',
    '\\@',
    '\\d',
    '...',
  ],
  ...[
    '<i>',
    '</i>',
    '<hr/>',
    '<p id="',
    '<p hidden',
    '<!--',
    '-->',
    '="a"',
    '{T}',
    '[x=1]',
    ' - ',
    ' | ',
    '()',
  ],
  ...['@s/p', './f#', 'p!', '(x:1)', '(x:class)', '[Symbol.x]', '"q r"'],
];

/** Well-formed constructs, which a slip then damages. */
const CONSTRUCTS = [
  '{@link @clay/kiln/lib#Kiln.(fire:instance).[Symbol.dispose] | the kiln}',
  '{@link https://kiln.test/a?b#c | docs}',
  '{@link ../kiln#"cool down".( fire : HOT_2 )}',
  '{@link Kiln#fire() the firing}',
  '{@inheritDoc Kiln.(fire:2)}',
  '\n * @param heat - In degrees.',
  '\n * @param {{ a: "}" }} [heat.max=[1]] {T} - {U} Limit',
  '\n * @returns {Promise<Pot>} The pot',
  '<img src="a.png" alt = \'b\'/> <a href=c hidden>d</a>',
  '\n * ```ts\n * fire(() => {});\n * ```\n * ',
  '\n * 1. Run:\n *    ````sh\n *    fire\n *    ````\n * ',
  'Use `a` or ``b`c`` \\{here\\}.',
  '\n * | a | b |\n * | - | - |\n * ',
  'A sentence that is long enough to pass the right margin of a narrow page, and then some.',
];

// fast-check favours the ends of a range, and every item should be equally likely.
const anyOf = (items) => fc.noBias(fc.constantFrom(...items));
const piece = fc.oneof(
  ...[SPACING, LINE_BREAKS, WORDS, WORDS, PUNCTUATION, PUNCTUATION, TAGS, FRAGMENTS].map(anyOf),
);
const pieces = fc.array(piece, { maxLength: 10 }).map((list) => list.join(''));

const slipped = fc
  .tuple(anyOf(CONSTRUCTS), fc.noBias(fc.nat(999)), fc.nat(2), fc.oneof(piece, fc.constant('')))
  .map(([text, place, dropped, added]) => {
    const at = place % text.length;
    return text.slice(0, at) + added + text.slice(at + dropped);
  });

const body = fc
  .array(
    fc.oneof(
      pieces,
      slipped,
      anyOf(CONSTRUCTS),
      pieces.map((text) => `{@link ${text}}`),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((parts) => parts.join(' '));

/** A comment that opens and closes properly, with anything between. */
export const closedComment = fc
  .tuple(anyOf(['/** ', '/**\n * ', '/**\r\n * ', '/**']), body, anyOf([' */', '\n */', '\r\n */', '*/']))
  .map(([opener, text, closer]) => opener + text.replaceAll('*/', '* /').replace(/^\//, ' /') + closer);

/** A comment whose delimiters may be wrong too. */
export const anyComment = fc.oneof(
  { weight: 9, arbitrary: closedComment },
  {
    weight: 1,
    arbitrary: fc
      .tuple(anyOf(['', ' /**', '/*', '/', '/***']), body, anyOf(['', '*/', '**/ x']))
      .map((parts) => parts.join('')),
  },
);
