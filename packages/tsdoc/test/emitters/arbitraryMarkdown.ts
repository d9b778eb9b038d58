// Generators of Markdown, for the property tests and the fuzzer.
import fc from 'fast-check';

// fast-check favours the ends of a range, and every item should be equally likely.
const anyOf = (items) => fc.noBias(fc.constantFrom(...items));
const joined = (part, separator, maxLength) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator));
const prefixed = (text, first, later) => first + text.replaceAll('\n', `\n${later}`);

const PHRASES = [
  ...['glaze', 'wet clay', 'snake_case', '2 * 3', 'a & b', '&copy;', 'cone 6.', '(dry)', 'done!', '陶'],
  ...['*soft*', '**hard**', '_thin_', '~~old~~', '**a `b` c**', '`x<y>`', '``a`b``', '\\*', '\\[a\\]'],
  ...['[kiln](https://kiln.test/a_(b) "Hot")', '![pot](pot.png)', '<https://kiln.test>', '[cone]', 'a[0]'],
];
const code = joined(
  anyOf(['fire();', '  if (a < b) {}', '<p>*x*</p>', '- a', '# b', 'a\n\nb', '\\d']),
  '\n',
  3,
);

const blocksOf = (line) =>
  fc.letrec((tie) => ({
    blocks: joined(
      fc.oneof(
        { maxDepth: 3 },
        joined(line, '\n', 3),
        fc.tuple(anyOf(['# ', '### ']), line).map((parts) => parts.join('')),
        fc.tuple(line, anyOf(['\n===', '\n---'])).map((parts) => parts.join('')),
        fc
          .tuple(anyOf(['```', '~~~', '````']), anyOf(['', 'ts']), code)
          .map(([fence, language, text]) => `${fence}${language}\n${text}\n${fence}`),
        fc.tuple(line, line).map(([a, b]) => `| ${a} | b |\n|:--|--:|\n| c | ${b} |`),
        anyOf(['***', '[cone]: https://kiln.test/cone', 'Code:\n\n    fire(<a>);']),
        tie('blocks').map((text) => prefixed(text, '> ', '> ')),
        fc
          .tuple(anyOf(['- ', '+ ', '1. ', '10) ']), fc.array(tie('blocks'), { minLength: 1, maxLength: 2 }))
          .map(([marker, items]) =>
            items.map((text) => prefixed(text, marker, ' '.repeat(marker.length))).join('\n'),
          ),
      ),
      '\n\n',
      2,
    ),
  })).blocks;

/** A well-formed document with some further phrases in its prose. */
export const documentWith = (phrases) => blocksOf(joined(anyOf([...PHRASES, ...phrases]), ' ', 4));

/** A well-formed document with no HTML and no tags. */
export const markdownDocument = documentWith([]);

const HOSTILE = [
  ...[
    '<script>',
    '<img src=x onerror=go()>',
    '<a href="x">',
    '</b>',
    '<!--',
    '<?',
    '<',
    '>',
    '&lt;',
    '<svg',
    '<div',
  ],
  ...[
    'javascript:go()',
    'JaVa&#x73;cript&colon;go',
    'java\tscript:go',
    'javascript\\:go',
    'data:text/html,x',
  ],
  ...['<javascript://%0ago>', '[a](javascript:go)', '[a]: javascript:go', '{@link javascript://%0ago}'],
  ...[
    '[',
    ']',
    '](',
    ']:',
    '[a]',
    '![',
    '(',
    ')',
    '"',
    "'",
    '\\',
    '\\\\',
    '`',
    '`',
    '``',
    '```',
    '~~~',
    '|',
    '|',
  ],
  ...[
    '{@link A | ',
    '{@link https://kiln.test/',
    '{@link A}',
    '{@code ',
    '}',
    '}',
    'https://kiln.test',
    'www.a.test',
  ],
  ...[
    '\n',
    '\n',
    '\n',
    '\n\n',
    '\n    ',
    '\n> ',
    '\n- ',
    '\n1. ',
    '\n-|-\n',
    '\n===\n',
    '\n```\n',
    '\n# ',
    '\r',
    '\t',
  ],
  ...[
    ' ',
    ' ',
    ' ',
    'a',
    '*',
    '\u00a0',
    '\u2028',
    '\uFFFC',
    '\0',
    '{',
    '$',
    '$$',
    '[^a]',
    '\n[^a]: ',
    '\nexport ',
  ],
  ...['param a - ', 'example ', 'see ', 'deprecated ', 'returns {', 'param [a='].map((tag) => `\n@${tag}`),
];

/** Pieces of HTML, script addresses and whatever might end a link or a stretch of code. */
export const hostileText = fc
  .array(anyOf(HOSTILE), { maxLength: 16, size: 'max' })
  .map((parts) => parts.join(''));

/** A doc comment that holds a text. */
export const asComment = (text) => `/**\n * ${text.replaceAll('*/', '* /').replaceAll('\n', '\n * ')}\n */`;
