import { replace } from '../../src/fixes/edits.js';
import { defineRule } from '../../src/engine/Rule.js';
import { ruleTester } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

/** Takes out two spaces in a row, which is safe in prose and not in a fence. */
const singleSpaces = defineRule<'double'>({
  name: 'single-spaces',
  description: 'Disallow two spaces in a row',
  type: 'layout',
  recommended: false,
  fixable: 'whitespace',
  messages: { double: 'Write one space.' },
  create: (context) => ({
    Program(node) {
      const pos = context.sourceCode.text.indexOf('  ');
      const fix = { edits: [replace({ pos, end: pos + 1 })] };
      if (pos >= 0) context.report({ node, messageId: 'double', fix, needsSafeFix: true });
    },
  }),
});

ruleTester.run('a report that needs a safe fix', singleSpaces, {
  valid: ['/**\n * ```\n * a  b\n * ```\n */'],
  invalid: [{ code: '/** a  b */', output: '/** a b */', errors: [{ messageId: 'double' }] }],
});
