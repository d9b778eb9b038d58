import { describe, expect, test } from 'vitest';
import { COG, editorWith } from './editing.js';

describe('the definition', () => {
  const FILES = {
    'cog.ts': `\ufeff${COG}export class Gear extends Cog {}\nexport function oil(): void;\nexport function oil(a: 1): void;\nexport function oil() {}`,
    'node_modules/belts/index.d.ts': 'export declare class Belt {}',
  };

  test.each([
    ['/** {@link C‸og.spin} */', ['cog.ts:0:13']],
    ['/** {@link Cog.sp‸in} */', ['cog.ts:1:2']],
    ['/** {@link Cog#spin‸} */', ['cog.ts:1:2']],
    ['/** {@inheritDoc Gear.‸spin} */', ['cog.ts:1:2']],
    ['/** {@link o‸il} */', ['cog.ts:4:16', 'cog.ts:5:16']],
    ['/** {@link (o‸il:2)} */', ['cog.ts:5:16']],
    ['/** {@link ./c‸og#Gear} */', ['cog.ts:3:13']],
    ['/** {@link belts#B‸elt} */', ['node_modules/belts/index.d.ts:0:21']],
    ["/** {@link a‸ll} */ import * as all from './cog';", ['cog.ts:0:0']],
    ['class A {\n/** {@link c‸} */ b() {}\nc() {} }', ['a.ts:2:0']],
    ['/** {@link (‸A:constructor)} */ class A {\nconstructor() {} }', ['a.ts:1:0']],
    ['/** {@link Go‸ne} */', undefined],
    ['/** {@link Ma‸p} */', undefined],
    ['/** {@link Cog | a c‸og} */', undefined],
    ['new C‸og();', undefined],
  ])('in %s', async (text, expected) => {
    const editor = await editorWith(FILES);
    const placeOf = ({ uri, range: { start } }) =>
      `${uri.replace(`${editor.uriOf('.')}/`, '')}:${start.line}:${start.character}`;
    expect((await editor.askAt('definition', text))?.map(placeOf)).toEqual(expected);
  });

  test('in an open document is where its unsaved text has it', async () => {
    const editor = await editorWith(FILES);
    const found = await editor.askAt('definition', '/** {@link Pu‸mp} */\n\nclass Pump {}', 'untitled:1');
    expect(found).toMatchObject([{ uri: 'untitled:1', range: { start: { line: 2 } } }]);
  });
});

describe('the hover', () => {
  const FILES = {
    'cog.ts': `
      /** Turns <slowly>. @param rate - A minute @privateRemarks SECRET */
      export function spin(rate: number) {}
      /** {@inheritDoc spin} */
      export function turn(rate: number) {}
      /** Once. */ export function oil(): void;
      /** Twice. */ export function oil(a: 1): void;
      /** The type. */ export interface Belt {}
      /** The value. */ export const Belt = 1;
      /** {@inheritDoc loop} */ export const loop = 1;
      export const bare = 1;`,
  };
  const SPIN = 'Turns &lt;slowly\\>.\n\n### Parameters\n\n- `rate`: A minute';

  test.each([
    ['/** {@inheritDoc spin} */ function r‸oll() {}', SPIN],
    ['/** {@inher‸itDoc spin} */ function roll() {}', SPIN],
    ['/** {@inheritDoc turn} @privateRemarks SECRET */ const r‸oll: Spin = 1;', SPIN],
    ['class A { /** {@inheritDoc spin} */ s‸pin() {} }', SPIN],
    ['/** {@inheritDoc oil} */ function w‸ax() {}', 'Once.'],
    ['function wax(): void; /** {@inheritDoc oil} */ function w‸ax(a: 1): void;', 'Twice.'],
    ['/** {@inheritDoc Belt} */ const s‸trap = 1;', 'The value.'],
    ['/** {@inheritDoc spin} */ const roll: S‸pin = 1;', undefined],
    ['/** {@inheritDoc spin} */ function roll() { r‸oll(); }', undefined],
    ['/** Rolls. */ function r‸oll() {}', undefined],
    ['/** {@link sp‸in} */', undefined],
    ['/** {@inheritDoc gone} */ function r‸oll() {}', undefined],
    ['/** {@inheritDoc loop} */ function r‸oll() {}', undefined],
    ['/** {@inheritDoc bare} */ function r‸oll() {}', undefined],
  ])('in %s', async (text, expected) => {
    const editor = await editorWith(FILES);
    expect((await editor.askAt('hover', text))?.contents).toEqual(
      expected && { kind: 'markdown', value: expected },
    );
  });

  test.each([
    ['takes no Markdown', ['plaintext']],
    ['prefers that', ['plaintext', 'markdown']],
    ['declares no format', undefined],
  ])('is plain text for an editor that %s', async (_, contentFormat) => {
    const editor = await editorWith(FILES, { capabilities: { textDocument: { hover: { contentFormat } } } });
    const { contents } = await editor.askAt('hover', '/** {@inheritDoc ‸spin} */');
    expect(contents).toEqual({ kind: 'plaintext', value: expect.stringContaining('rate: A minute') });
  });
});
