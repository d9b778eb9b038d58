import plugin from '@tsdoc-kit/eslint-plugin-tsdoc';
import { describe, expect, it } from 'vitest';
import { eventually, visit } from './visit.js';

const source = `/**
 * Rings a bell.
 * @param times how often
 * @param volume - How loud
 */
export function ring(times: number) {}`;
const HYPHEN = '3:4 tsdoc/syntax tsdoc-param-tag-missing-hyphen';
const STALE = expect.stringMatching(/^4:\d+ tsdoc\/check-params /);

describe('problems', () => {
  it("shows the parser's messages before ESLint has loaded, and then the rules' too", async () => {
    const { origins, startEslint, role } = await visit({ source });
    expect(await origins()).toEqual([HYPHEN]);
    expect(await role('button', 'Fix all').isDisabled()).toBe(true);
    await startEslint();
    expect(await origins()).toEqual([HYPHEN, STALE]);
  });

  it('jumps to a problem, fixes it, and fixes all in one step of undo', async () => {
    const { page, problems, role, startEslint, sourceText, origins } = await visit({ source });
    await startEslint();
    await problems.getByRole('button', { name: 'missing-hyphen' }).click();
    await eventually(() => page.evaluate(() => String(getSelection()))).toBe('@param');

    for (const name of ['Fix', 'Fix all']) {
      await role('button', name).click();
      await eventually(sourceText).toBe(source.replace('times how', 'times - how'));
      await eventually(origins).toEqual([STALE]);
      await role('textbox', 'Source').press('ControlOrMeta+z');
      await eventually(origins).toEqual([HYPHEN, STALE]);
    }
  });

  it('follows the switches for the dialect and the rules', async () => {
    const { page, role, startEslint, origins, status, problems } = await visit({ source });
    await startEslint();
    await role('radio', 'Lenient').check();
    await eventually(origins).toEqual([STALE]);

    await role('button', 'Choose one by one').click();
    const names = Object.keys(plugin.rules).map((name) => `tsdoc/${name}`);
    expect(await page.locator('#rule-list code').allTextContents()).toEqual(names);
    await page.getByRole('checkbox', { name: 'tsdoc/check-params' }).uncheck();
    await problems.getByText('No problems found.').waitFor();
    expect(await role('combobox', 'Rules').inputValue()).toBe('custom');

    await role('combobox', 'Rules').selectOption('all');
    await status.getByText(`ESLint ran ${names.length} rules.`).waitFor();
    expect(await origins()).toContainEqual(STALE);
  });

  it("keeps the parser's messages while the code does not parse", async () => {
    const { origins, startEslint, type } = await visit({ source: source.replace('{}', '{') });
    await startEslint();
    expect(await origins()).toEqual([expect.stringMatching(/^6:\d+ TypeScript$/), HYPHEN]);
    await type('Source', source);
    await eventually(origins).toEqual([HYPHEN, STALE]);
  });

  it('says so when ESLint cannot be fetched, and carries on with the parser', async () => {
    const { origins, startEslint, status } = await visit({ source });
    await startEslint({ isReachable: false });
    expect(await status.textContent()).toContain('Its script did not load.');
    expect(await origins()).toEqual([HYPHEN]);
  });

  it('applies tsdoc.json as it is typed, and lists its errors once', async () => {
    const { origins, startEslint, type, problems, role } = await visit({
      source: '/** @since 2 @owner Me */',
    });
    await startEslint();
    expect(await origins()).toHaveLength(2);
    await type('tsdoc.json', '{ "extends": ["@tsdoc-kit/tsdoc-config/presets/jsdoc.json", "./gone.json"] }');
    await eventually(origins).toEqual([
      '1:61 tsdoc.json tsdoc-config-unresolved-extends',
      '1:14 tsdoc/syntax tsdoc-undefined-tag',
    ]);
    await role('tab', 'Source').click();
    await problems.getByRole('button', { name: 'unresolved-extends' }).click();
    expect(await role('textbox', 'tsdoc.json').isVisible()).toBe(true);
  });

  it('lists many problems a hundred at a time', async () => {
    const { origins, problems } = await visit({ source: '/** > */\n'.repeat(150) });
    expect(await origins()).toHaveLength(100);
    await problems.getByRole('button', { name: 'Show more' }).click();
    expect(await origins()).toHaveLength(150);
  });
});
