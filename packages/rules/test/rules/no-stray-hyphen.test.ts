import { eslintRuleOf } from '../../../eslint-plugin-tsdoc/src/adapter/eslintRuleOf.js';
import { noStrayHyphen } from '../../src/rules/no-stray-hyphen.js';
import { comment, ruleTester } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';

const fixes = (before, after) => ({
  code: comment(before),
  output: after && comment(after),
  errors: [{ messageId: 'stray', line: 2 }],
});

ruleTester.run('no-stray-hyphen', eslintRuleOf(noStrayHyphen), {
  valid: [
    '@param a - A\n@typeParam T - T',
    '@returns -1 if absent - or 0',
    '@remarks\n- One',
    '@returns - One\n- Two',
    '@returns --- A - B',
    '@unknown - Text',
    '```\n@returns - Text\n```',
  ].map(comment),
  invalid: [
    fixes('@returns - Fuel', '@returns Fuel'),
    fixes('@deprecated - Use {@link b}', '@deprecated Use {@link b}'),
    fixes('@throws - When dry\n@remarks\n- One', '@throws When dry\n@remarks\n- One'),
    fixes('@returns {number} - Fuel', '@returns {number} Fuel'),
    fixes('@beta - May change', '@beta May change'),
    fixes('@returns - {a: 1}', null),
  ],
});
