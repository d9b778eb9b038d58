import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../src/samples/index.js';
import { readLink } from '../../src/session/link.js';
import version1 from '../session/link-v1.json';
import { eventually, linkTo, visit } from './visit.js';
import { pack } from '../session/pack.js';

const carriedBy = (url) => readLink(new URL(url).hash);

describe('sharing', () => {
  it('opens a link of format version 1', async () => {
    const { sourceText, role, page, origins } = await visit({ fragment: version1.fragment });
    expect(await sourceText()).toBe(version1.session.source);
    expect(await role('radio', 'Lenient').isChecked()).toBe(true);
    expect(await page.locator('#rule-list :checked + code').allTextContents()).toEqual(
      version1.session.rules,
    );
    expect(await origins()).toEqual([]);
  });

  it('keeps both editors and both switches in the address, and copies it', async () => {
    const { page, type, role, clipboard } = await visit();
    await eventually(() => carriedBy(page.url())).toEqual(SAMPLES[0].session);

    await type('Source', '/** Ünïcödé 🎈 */');
    await type('tsdoc.json', '{} // none');
    await role('radio', 'Lenient').check();
    await role('combobox', 'Rules').selectOption('all');
    await role('button', 'Copy link').click();
    await eventually(clipboard).toContain('#v1/');
    const session = { source: '/** Ünïcödé 🎈 */', config: '{} // none', dialect: 'lenient', rules: 'all' };
    expect(await carriedBy(await clipboard())).toEqual(session);
    await eventually(() => page.url()).toBe(await clipboard());
  });

  it.each([
    ['damaged', version1.fragment.slice(0, -9)],
    ['more than 2 MB', pack({ ...version1.session, source: ' '.repeat(2_000_000) })],
  ])('opens the default sample with a notice that says "%s"', async (reason, fragment) => {
    const { page, preview, role } = await visit({ fragment });
    expect(await page.getByRole('alert').textContent()).toContain(reason);
    expect(await preview.locator('h3').first().textContent()).toBe('splitBill');
    await role('button', 'Dismiss').click();
    expect(await page.getByText(reason).isVisible()).toBe(false);
    expect(new URL(page.url()).hash).toBe(fragment);
  });

  it('opens a link that is pasted over the address', async () => {
    const { page, sourceText } = await visit({ source: '/** One */' });
    await page.evaluate((fragment) => (location.hash = fragment), await linkTo({ source: '/** Two */' }));
    await eventually(sourceText).toBe('/** Two */');
  });

  it('returns from a sample to what was typed', async () => {
    const { page, role, type, sourceText } = await visit();
    await type('Source', '/** Mine */');
    await role('button', 'Samples').click();
    await page.getByRole('button', { name: SAMPLES[2].title }).click();
    await eventually(() => carriedBy(page.url())).toEqual(SAMPLES[2].session);
    await page.goBack();
    await eventually(sourceText).toBe('/** Mine */');
  });
});
