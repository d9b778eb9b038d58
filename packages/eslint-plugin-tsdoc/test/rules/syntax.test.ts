import { syntax } from '../../src/rules/syntax.js';
import { doc, lenient, ruleTester } from '../ruleTester.js';

const owner = { tagDefinitions: [{ tagName: '@owner', syntaxKind: 'block' }] };

ruleTester.run('syntax', syntax, {
  valid: [
    doc('Dives.', '@param depth - Metres down'),
    '/* @nope */ /**/ /*! @nope */ // @nope',
    { code: doc('@nope'), options: [{ ignore: ['tsdoc-undefined-tag'] }] },
    { code: doc('@owner Payments'), settings: { tsdoc: { config: owner } } },
    { code: doc('@param depth while load > 9'), ...lenient },
  ],
  invalid: [
    {
      code: '\ufeff/**\r\n * 😀 @nope\r\n */',
      errors: [{ message: /^tsdoc-undefined-tag: "@nope"/, line: 2, column: 7, endLine: 2, endColumn: 12 }],
    },
  ],
});
