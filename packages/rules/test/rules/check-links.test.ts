import { RuleTester } from 'eslint';
import { eslintRuleOf } from '../../../eslint-plugin-tsdoc/src/adapter/eslintRuleOf.js';
import { checkLinks } from '../../src/rules/check-links.js';
import { doc, lenient, ruleTester } from '../../../eslint-plugin-tsdoc/test/ruleTester.js';
import { bothWays, typed } from '../../../eslint-plugin-tsdoc/test/typedCase.js';

/** In each of these, `Cog` has the member `spin`, and the file alone shows that it has no `wobble`. */
const OWNERS = [
  'class Cog { spin() {} }',
  'class Cog { static spin = 1; }',
  'class Cog { private get spin() { return 1; } }',
  'class Cog { constructor(readonly spin = 1) {} }',
  'class Cog { "spin"?: 1; [Symbol.iterator]() {} }',
  'abstract class Cog { abstract accessor spin: 1; }',
  'export default class Cog { spin() {} }',
  'declare class Cog<T> { spin(): T }',
  'const Cog = class { spin() {} };',
  'class Base { spin() {} } class Part extends Base {} class Cog extends Part {}',
  'namespace Parts { export class Base { spin() {} } } class Cog extends Parts.Base {}',
  'interface A { a: 1 } interface B { spin: 1 } interface Cog extends A, B {}',
  'interface Cog { a: 1 } interface Cog { spin: 1 }',
  'class Cog {} interface Cog { spin: 1 }',
  'class Cog {} namespace Cog { export const spin = 1; }',
  'function Cog() {} namespace Cog { export type spin = 1; }',
  'declare namespace Cog { function spin(): void; }',
  'enum Cog { a } enum Cog { spin = 1 }',
  'type Cog = { spin: 1 };',
  'type Cog = { a: 1 } & { spin: 1 };',
  'type Cog = { a: 1 } | { spin: 1 } | undefined;',
  'interface Part { spin: 1 } type Cog = Part;',
  'interface Part { spin: 1 } declare const Cog: Part;',
  'const Cog = { spin() {} };',
  'const Cog = { spin: 1 } as const; type Cog = { a: 1 };',
];

/** In each of these, `Cog` may have any member. */
const OPEN_OWNERS = [
  'import { Cog } from "absent";',
  'import * as Cog from "absent";',
  'import Cog = require("absent");',
  'import { Base } from "absent"; class Cog extends Base {}',
  'import { Base } from "absent"; interface Part extends Base {} interface Cog extends Part {}',
  'import { Base } from "absent"; type Cog = Base & { a: 1 };',
  'import { Base } from "absent"; type Cog = Partial<Base>;',
  'import { Base } from "absent"; interface Cog extends Omit<Base, "a"> { b: 1 }',
  'import { mix } from "absent"; class Cog extends mix(Object) {}',
  'import { base } from "absent"; const Cog = { ...base };',
  'interface Cog { [key: string]: 1 }',
  'interface Cog { [key: `wob${string}`]: 1 }',
  'type Cog = Record<string, 1>;',
  'type Cog<T> = T & { a: 1 };',
  'type Cog<T> = { [Key in keyof T]: 1 };',
  'type Cog<T> = T extends 1 ? { wobble: 1 } : never;',
  'declare const Cog: any;',
];

const linking = (target, code = '') => `${code}\n/** {@link ${target}} */\nexport const z = 1;`;
const broken = (code, messageId = 'unknownMember') => ({ code, errors: [{ messageId }] });
const cyclic = (code, ...lines) => ({ code, errors: lines.map((line) => ({ messageId: 'cycle', line })) });
const cog = 'class Cog { spin() {} }';
const overloads = '/** {@label ONE} */ function f(): 1; function f(a: 1): 1; function f(a?: 1) { return 1; }';
const cogFile = { 'parts/cog.ts': `export ${cog}` };
const gears = {
  'node_modules/gears/package.json': '{ "name": "gears" }',
  'node_modules/gears/index.d.ts': 'export declare class Gear { mesh(): void }',
};

ruleTester.run('check-links', eslintRuleOf(checkLinks), {
  valid: [
    ...[
      ...OWNERS.map((owner) => linking('Cog.spin', owner)),
      ...OPEN_OWNERS.map((owner) => linking('Cog.wobble', owner)),
      ...[
        'Cog#spin',
        'Cog.prototype.spin',
        'Cog."spin"',
        'Cog.spin()',
        'Cog.spin | text',
        'Cog.spin text',
      ].map((target) => linking(target, cog)),
      ...['Cog.toString', 'Cog.constructor', '(Cog:constructor)', '(Cog:class).(spin:instance)'].map(
        (target) => linking(target, cog),
      ),
      ...['(f:1)', '(f:2)', '(f:ONE)', '(f:function)', 'f.call'].map((target) => linking(target, overloads)),
      ...[
        'https://example.test/a#b',
        'example.com',
        'README.md',
        './guide.md',
        'null',
        '@scope/absent#Cog',
        'absent#Cog.spin',
      ].map((target) => linking(target)),
      linking('Cog#secret', 'class Cog { #secret = 1; }'),
      linking('Cog.secret', 'class Cog { #secret = 1; }'),
      linking('Cog.[Symbol.iterator]', cog),
      linking('A.B.c', 'namespace A.B { export const c = 1; }'),
      linking('Cog.size.width', 'interface Cog { size?: { width: 1 } }'),
      linking('Cog.wobble', 'function Cog() {} Cog.wobble = 1;'),
      linking('Cog.message', 'class Cog extends Error {}'),
      linking('Map.get'),
      `${cog} /** \`{@link Cog.wobble}\` */`,
      `${cog} ${doc('```', '{@link Cog.wobble}', '```')}`,

      // Names that only this comment can use.
      'class Cog { spin() {} /** {@link spin} {@link this.spin} {@link #spin} */ stop() {} }',
      '/** {@link spin} */ interface Cog { spin(): void }',
      'type Leg = { from: 1; /** {@link from} */ to: 2 };',
      'interface Start { from: 1 } type Leg = Start & { /** {@link from} */ to: 2 };',
      'import { Start } from "absent"; type Leg = Start & { /** {@link from} */ to: 2 };',
      'function sail(leg: { from: { port: 1 }; /** {@link from.port} */ to: 2 }) {}',
      'const legs = [{ from: 1, /** {@link from} */ to: 2 }];',
      'enum Way { Up, /** {@link Up} */ Down }',
      '/** {@link load} {@link T} */ function f<T>(load: T) {}',
      'interface Cog<T> { /** {@link load} {@link T} */ spin(load: T): void }',
      '/** {@link rate} {@link pump.rate} */ const f = ({ rate }, pump: { rate: 1 }) => {};',
      `${doc('{@link load}', '@param load - Text')} const f = wrap(g);`,
      `${cog} namespace A { class Cog { wobble() {} } /** {@link Cog.wobble} */ const a = 1; }`,
      `${cog} /** {@link Cog.spin} */`,
      `/** {@link Cog.spin} @packageDocumentation */ export ${cog}`,

      // Inheritance that ends.
      '/** Text */ const a = 1; /** {@inheritDoc a} */ const b = 1; /** {@inheritDoc b} */ const c = 1;',
      'class A { f() {} } class B extends A { /** {@inheritDoc} */ f() {} }',
      'class A { f() {} } class B extends A { /** {@inheritDoc A.f} */ f() {} }',
      '/** Text */ function f(): 1; /** {@inheritDoc (f:1)} */ function f(a: 1): 1; function f() {}',
      '/** Text */ function f(): 1; /** {@inheritDoc f} */ function f(a?: 1) {}',
      '/** Text */ type A = 1; /** {@inheritDoc (A:type)} */ const A = 1;',
      '/** Text */ type A = 1; /** {@inheritDoc A} */ const A = 1;',
      '/** Text */ function f() {} const o = { /** {@inheritDoc f} */ f };',
      'interface A { /** {@inheritDoc f} */ f(): void }',
      { code: linking('Cog.load', 'class Cog { constructor() { this.load = 1; } }'), filename: 'a.js' },
      {
        code: linking('Cog.load', 'class Cog {} Object.assign(Cog.prototype, { load() {} });'),
        filename: 'a.js',
      },
      { code: linking('cog.load', 'const cog = {}; cog["load"] = 1;'), filename: 'a.js' },
      { code: linking('Cog.load', '/** @typedef {{ load: 1 }} Cog */'), filename: 'a.js' },
    ].flatMap(bothWays),

    // What one file cannot prove.
    linking('Elsewhere'),
    linking('Elsewhere.wobble'),
    linking('./cog#Wobble'),
    'interface Window { a: 1 } /** {@link Window.location} */ const a = 1;',
    linking('Cog.wobble', 'declare global { interface Cog { a: 1 } }'),

    ...['Cog', 'Cog.spin', 'Cog#spin', './parts/cog#Cog.spin', './parts/cog.js#Cog'].map((target) =>
      typed(linking(target), cogFile),
    ),
    typed(linking('Wheel.spin', 'import { Cog as Wheel } from "./parts/cog";'), cogFile),
    typed(linking('parts.Cog.spin', 'import * as parts from "./parts/cog";'), cogFile),
    typed(linking('Wheel.spin'), { ...cogFile, 'index.ts': 'export { Cog as Wheel } from "./parts/cog";' }),
    typed(linking('Parts.Cog'), { ...cogFile, 'index.ts': 'export * as Parts from "./parts/cog";' }),
    typed(linking('Cog.spin'), { 'cog.ts': `export default ${cog}` }),
    typed(linking('Cog.spin'), { 'cog.ts': `${cog} export = Cog;` }),
    typed(linking('Cog.spin'), { 'global.d.ts': 'interface Cog { spin(): void }' }),
    typed(linking('Cog.mesh'), { ...cogFile, 'other.ts': 'export class Cog { mesh() {} }' }),
    typed(linking('Request.spin'), { 'other.ts': 'export class Request { spin() {} }' }),
    typed(linking('Cog.mesh'), {
      ...cogFile,
      'more.ts': 'export {}; declare module "./parts/cog" { interface Cog { mesh(): void } }',
    }),
    typed(linking('gears#Gear.mesh', 'import "gears";'), gears),
    typed(linking('Elsewhere'), { 'index.ts': 'export * from "absent";' }),
    typed(linking('Elsewhere'), { 'other.ts': 'import { Elsewhere } from "absent";' }),
    typed(linking('Elsewhere'), { 'other.ts': 'import Elsewhere from "absent";' }),
    typed(linking('globalThis.Map')),
  ],
  invalid: [
    ...[
      ...OWNERS.map((owner) => broken(linking('Cog.wobble', owner))),
      ...['Cog#wobble', 'Cog.prototype.wobble', 'Cog.wobble | text', 'Cog.wobble text'].map((target) =>
        broken(linking(target, cog)),
      ),
      ...['(Cog:interface)', 'Cog.(spin:static)', 'Cog.(spin:2)'].map((target) =>
        broken(linking(target, cog), 'unknownSelector'),
      ),
      ...['(f:3)', '(f:TWO)'].map((target) => broken(linking(target, overloads), 'unknownSelector')),
      ...['@remarks', '@param a -', '@returns', '@see', '@deprecated', '@example', '@throws'].map((tag) =>
        broken(`${cog} /** ${tag} {@link Cog.wobble} */ function f(a) {}`),
      ),
      broken(`${cog} /** {@inheritDoc Cog.wobble} */ const a = 1;`),
      broken(`${cog} /** {@linkcode Cog.wobble} */`),
      broken(linking('Cog.size.depth', 'interface Cog { size: { width: 1 } }')),
      { ...broken(linking('Cog.wobble', cog)), ...lenient },
      { ...broken(linking('Cog.wobble', cog)), filename: 'a.js' },
      {
        code: linking('Cog.spun', cog),
        errors: [
          {
            message: /^"Cog" has no member "spun"/,
            line: 2,
            column: 16,
            endColumn: 20,
            suggestions: [{ messageId: 'rename', output: linking('Cog.spin', cog) }],
          },
        ],
      },

      cyclic('/** {@inheritDoc a} */ export const a = 1;', 1),
      cyclic(
        '/** {@inheritDoc b} */ const a = 1;\n/** {@inheritDoc a} */ const b = 1;\n/** {@inheritDoc a} */ const c = 1;',
        1,
        2,
      ),
      cyclic(
        'class A { /** {@inheritDoc B.f} */ f() {} }\nclass B { /** {@inheritDoc A#f} */ f() {} }',
        1,
        2,
      ),
      cyclic(
        '/** {@inheritDoc (f:2)} */ function f(): 1;\n/** {@inheritDoc (f:1)} */ function f(a: 1): 1; function f() {}',
        1,
        2,
      ),
    ].flatMap(bothWays),

    typed(broken(linking('Nowhere'), 'unknownName')),
    typed(broken(linking('Cog'), 'unknownName'), { 'cog.ts': `${cog} export {};` }),
    typed(broken('type Leg = { from: 1; /** {@link via} */ to: 2 };', 'unknownName')),
    typed(broken(linking('Map.wobble'))),
    typed(broken(linking('Cog.wobble')), cogFile),
    typed(broken(linking('Wheel.wobble', 'import { Cog as Wheel } from "./parts/cog";')), cogFile),
    typed(broken(linking('Cog.b', 'type Cog = Pick<{ a: 1, b: 2 }, "a">;'))),
    typed(broken(linking('./parts/cog#Wobble'), 'unknownExport'), cogFile),
    typed(broken(linking('gears#Wobble', 'import "gears";'), 'unknownExport'), gears),
    typed(cyclic('/** {@inheritDoc b} */ export const a = 1;', 1), {
      'b.ts': '/** {@inheritDoc a} */ export const b = 1;',
    }),
  ],
});

const ignoring = (target, ...ignore) => ({ code: linking(target, cog), options: [{ ignore }] });
const visible = (code) => ({ code, options: [{ visibility: true }] });
const secrets = `export class Cog { spin() {} private oil() {} #key = 1; protected wear() {} private constructor(public size: 1) {} }
/** @internal */ export class Rig { hold() {} }
/** @private */ export const spare = 1;
/** @internal */ export interface Both {}
export const Both = 1;`;

ruleTester.run('check-links, with options', eslintRuleOf(checkLinks), {
  valid: [
    ignoring('Cog.wobble', 'Cog.*'),
    ignoring('Cog#wobble', 'Other', 'Cog.wob*'),
    ignoring('THREE.Mesh#clone | text', 'THREE.*'),
    ignoring('$.ajax', '$.*'),
    linking('Cog.oil', secrets),
    ...[
      ...['Cog.spin', 'Cog.wear', 'Cog.size', 'Both'].map((target) => linking(target, secrets)),
      ...[
        '/** {@link Rig} */ const local = 1;',
        '/** {@link Rig} @internal */ export const a = 1;',
        '/** @internal */ export class A { /** {@link Rig} */ f() {} }',
        'export class A { /** {@link Rig} */ private f() {} }',
        'export function f() { /** {@link Rig} */ const local = 1; }',
        'export namespace A { /** {@link Rig} */ const local = 1; }',
        '/** Text. @privateRemarks {@link Rig} */ export const a = 1;',
        '/** {@inheritDoc Rig} */ export const a = 1;',
      ].map((code) => secrets + code),
    ].map(visible),
  ].flatMap(bothWays),
  invalid: [
    ...[
      { ...ignoring('Cog.wobble', 'Cog', 'Cog.wob', 'C.g.*'), errors: [{ messageId: 'unknownMember' }] },
      ...[
        ...['Cog.oil', 'Cog#key', 'Rig', 'Rig.hold', 'spare'].map((target) => linking(target, secrets)),
        'export class A { /** {@link oil} */ f() {} private oil() {} }',
        `${secrets} /** {@link Rig} */ const a = 1; export { a };`,
        `/** {@link Rig} @packageDocumentation */ ${secrets}`,
      ].map((code) => ({ ...visible(code), errors: [{ messageId: 'hidden' }] })),
    ].flatMap(bothWays),
    typed(
      { ...visible(linking('Cog.oil')), errors: [{ message: /^"Cog.oil" is private/ }] },
      { 'cog.ts': secrets },
    ),
  ],
});

new RuleTester({ settings: { tsdoc: { config: {} } } }).run(
  'check-links, with the default parser',
  eslintRuleOf(checkLinks),
  {
    valid: [linking('Cog.spin', cog), linking('Cog.wobble', 'import { Cog } from "./cog.js";')],
    invalid: [broken(linking('Cog.wobble', cog))],
  },
);
