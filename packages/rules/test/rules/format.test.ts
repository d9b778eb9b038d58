import { eslintRuleOf } from '../../../eslint-plugin-tsdoc/src/adapter/eslintRuleOf.js';
import { format } from '../../src/rules/format.js';
import { ruleTester } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

const FERRY = 'The ferry leaves once the tide has turned.';
const narrow = { options: [{ width: 30 }] };
const fixes = (code, output, line = 1) => ({ code, output, errors: [{ messageId: 'untidy', line }] });

ruleTester.run('format', eslintRuleOf(format), {
  valid: [
    `/** ${FERRY} ${FERRY} ${FERRY} */`,
    'class A {\n\t/**\n\t * Goes.\n\t */\n\tgo() {}\n}',
    '/*\n    * Not a doc comment\n*/',
    'f(/**\n  * Follows code\n*/ 1);',
    { code: `function f() { return /** ${FERRY} */ 1; }`, ...narrow },
    { code: `/** ${FERRY} */ let a;`, ...narrow },
    { code: `/** @ts-expect-error ${FERRY} */\nlet a;`, ...narrow },
    { code: `/**\n * \`\`\`\n * ${FERRY}\n * \`\`\`\n */`, ...narrow },
    { code: `/**\n * <!--x--> ${FERRY}\n */`, ...narrow },
  ],
  invalid: [
    fixes('/**\n * Goes.\n **/', '/**\n * Goes.\n */', 3),
    fixes('/**Goes.*/', '/** Goes. */'),
    fixes('f(/**Goes.*/ 1);', 'f(/** Goes. */ 1);'),
    fixes('  /**\n   * One\n * Two\n*/', '  /**\n   * One\n   * Two\n   */', 3),
    { ...fixes(`/** ${FERRY} */`, '/**\n * The ferry leaves once the\n * tide has turned.\n */'), ...narrow },
    {
      ...fixes(
        `a;\r\n\t/** ${FERRY} */`,
        'a;\r\n\t/**\r\n\t * The ferry leaves once the\r\n\t * tide has turned.\r\n\t */',
        2,
      ),
      ...narrow,
    },
  ],
});
