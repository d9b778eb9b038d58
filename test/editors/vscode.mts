import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { launchChromium } from '../../packages/playground/test/page/chromium.js';
import { rootPath } from '../../scripts/build/paths.mjs';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'editor.formatOnSave': true,
  'editor.codeActionsOnSave': { 'source.format.tsdoc-kit': 'explicit' },
  // TypeScript's own server would look for types on the network.
  'typescript.disableAutomaticTypeAcquisition': true,
};

async function addressOf(server) {
  for await (const line of createInterface({ input: server.stdout })) {
    const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(line) ?? [];
    if (address) return address;
  }
  throw new Error('code-server has not started.');
}

/** Uses the keyboard on postage.ts, and reads what the page then shows. */
async function edit(page, picture) {
  const { keyboard } = page;
  const textOf = async (locator) => (await locator.innerText()).replaceAll('\u00a0', ' ');
  const lineWith = (text) => page.locator('.view-line', { hasText: text });
  async function back({ length }) {
    while (length-- > 0) await keyboard.press('ArrowLeft');
  }

  await page.getByRole('treeitem', { name: 'postage.ts' }).dblclick();
  await page.locator('.squiggly-error').first().waitFor();
  await keyboard.press('Control+Shift+M');
  const [diagnostic] = (await textOf(page.locator('.marker-message-line').first())).split('\n');

  await lineWith('Puts').click();
  await keyboard.press('End');
  await back('*/');
  await keyboard.insertText('See {@link Depot} ');
  await back('} ');
  await keyboard.type('.');
  const labels = page.locator('.suggest-widget.visible .label-name');
  await labels.getByText('dispatch').waitFor();
  const completion = (await labels.allInnerTexts()).join(', ');
  if (picture) await page.screenshot({ path: picture });
  await keyboard.press('Escape');

  await lineWith('weight').getByText('weight').click();
  await keyboard.press('Control+.');
  await page.locator('.action-widget').getByText('Rename to "grams"').waitFor();
  await keyboard.press('Enter');
  const fix = await textOf(lineWith(/@param\sgrams/));

  // On a save, the code action formats the comment, and then VS Code's own formatter the code.
  await page.getByRole('treeitem', { name: 'rate.ts' }).dblclick();
  await lineWith('Flat').click();
  await keyboard.press('Control+S');
  return { diagnostic, completion, fix, format: await textOf(lineWith(/rate\s=/)) };
}

/**
 * Installs the packed extension in code-server, which is VS Code in a browser, and serves that on loopback.
 */
export async function tryVsCode({ bin, scratch, project, picture }) {
  const data = path.join(scratch, 'data');
  mkdirSync(path.join(data, 'User'), { recursive: true });
  writeFileSync(path.join(data, 'User/settings.json'), JSON.stringify(SETTINGS));
  // It runs on the first Node that it finds, and needs the one that came with it.
  const PATH = bin + path.delimiter + process.env.PATH;
  const env = {
    ...process.env,
    PATH,
    XDG_CONFIG_HOME: scratch,
    XDG_DATA_HOME: scratch,
    EXTENSIONS_GALLERY: '{}',
  };
  const [program, own] = [
    path.join(bin, 'code-server'),
    ['--user-data-dir', data, '--extensions-dir', path.join(data, 'extensions')],
  ];
  const run = (...args) => execFileSync(program, [...own, ...args], { env, encoding: 'utf8' });
  run('--install-extension', rootPath('tsdoc-kit.vsix'));

  const quiet = ['telemetry', 'update-check', 'workspace-trust'].map((what) => `--disable-${what}`);
  const args = [...own, ...quiet, '--auth', 'none', '--bind-addr', '127.0.0.1:0', project];
  const browser = await launchChromium(scratch);
  const server = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const page = await browser.newPage({ viewport: { width: 1240, height: 600 }, colorScheme: 'light' });
    page.setDefaultTimeout(60_000);
    await page.goto(await addressOf(server));
    return {
      editor: `VS ${/Code \S+/.exec(run('--version'))}, as code-server`,
      ...(await edit(page, picture)),
    };
  } finally {
    await browser.close();
    process.kill(-server.pid);
    await once(server, 'exit');
  }
}
