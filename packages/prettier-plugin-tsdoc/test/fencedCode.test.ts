import { describe } from 'vitest';
import { CODE, doc, formats, indented } from './prettify.js';

const fence = (language, ...lines) => [`\`\`\`${language}`, ...lines, '```'];
const example = (...args) => doc('@example', ...fence(...args)) + CODE;
const under = (first, margin, lines) => doc(first, ...lines.map((line) => (margin + line).trimEnd())) + CODE;

formats([['code is left alone by default', example('ts', 'fire( 2 )')]]);

describe('tsdocFormatCode', () => {
  formats(
    [
      ["the file's options", example('ts', 'f( "a" )'), example('ts', "f('a');"), { singleQuote: true }],
      [
        'a language by name, with a title',
        example('JavaScript a.js', 'f( 2 )'),
        example('JavaScript a.js', 'f(2);'),
      ],
      ['JSX', example('tsx', 'let b = <a  />'), example('tsx', 'let b = <a />;')],
      ['JSON', example('json', '{"a":1}'), example('json', '{ "a": 1 }')],
      ['CSS', example('css', 'a{b:c}'), example('css', 'a {', '  b: c;', '}')],
      ['tabs', example('ts', 'if (a) {b}'), example('ts', 'if (a) {', '\tb;', '}'), { useTabs: true }],
      [
        'what just fits',
        example('ts', `f( ${'a'.repeat(30)}, b)`),
        example('ts', `f(${'a'.repeat(30)}, b);`),
      ],
      [
        'the width counts the indentation',
        `{\n${example('ts', `f(${'a'.repeat(30)}, b)`)}}\n`,
        `{\n${indented('  ', example('ts', 'f(', `  ${'a'.repeat(30)},`, '  b,', ');'))}}\n`,
      ],
      [
        'in an item',
        under('- a', '  ', fence('ts', 'b', '', 'c')),
        under('- a', '  ', fence('ts', 'b;', '', 'c;')),
      ],
      [
        'in a quotation',
        under('> a', '> ', fence('ts', 'b', '', 'c')),
        under('> a', '> ', fence('ts', 'b;', '', 'c;')),
      ],
      ['tildes', doc('~~~ts', 'a', '~~~') + CODE, doc('~~~ts', 'a;', '~~~') + CODE],
      [
        'each fence that parses',
        doc(...fence('ts', 'f( ... )'), ...fence('ts', 'f( )')) + CODE,
        doc(...fence('ts', 'f( ... )'), ...fence('ts', 'f();')) + CODE,
      ],
      ['not on the line of a tag', doc('@example ```ts', 'f( 2 )', '```') + CODE],
      ['not without a language', example('', 'f( 2 )')],
      ['not in an unknown one', example('text', 'f( 2 )')],
      ['not an object, which would be read as a block', example('ts', '{ a: 1 }')],
      ['not in an open fence', doc('```ts', 'f( 2 )', 'g( 2 )') + CODE],
      ['not in the body of a foreign tag', doc('@openapi', ...fence('ts', 'f( 2 )')) + CODE],
      ['not where it would close the comment', example('md', '* a', '', '__b__/c')],
      ['not in ignored code', `// prettier-ignore\n${example('ts', 'f( 2 )')}`],
      [
        'in Vue',
        `<script>\n${example('js', 'f( 2 )')}</script>\n`,
        `<script>\n${example('js', 'f(2);')}</script>\n`,
        { filepath: 'a.vue' },
      ],
    ],
    { tsdocFormatCode: true },
  );
});
