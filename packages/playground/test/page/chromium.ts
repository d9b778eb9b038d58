// Starts the machine's Chrome, or else one from a package.
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const QUIET = ['background-networking', 'component-update', 'sync', 'quic'].map(
  (what) => `--disable-${what}`,
);

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROME_PATH || [...candidates, ...USUAL_PLACES].find(existsSync);
}

/** Unpacks the browser inside `@sparticuz/chromium`, which takes its settings from the environment. */
async function packagedBrowser(folder) {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome was found. Set CHROME_PATH to its program file.');
  }
  // In the shared folder, it would trust whatever an interrupted run had left.
  process.env.TMPDIR = folder;
  // Only with this does it also unpack NSS and the other libraries that a bare system lacks.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  // Its own list of font folders assumes `/tmp`, and a page crashes when it finds no font at all.
  const fonts = (process.env.FONTCONFIG_PATH = path.join(folder, 'fonts'));
  const list = `<fontconfig><dir>${fonts}</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`;
  writeFileSync(path.join(fonts, 'fonts.conf'), list);
  return executablePath;
}

/** It may unpack files into `folder`. */
export async function launchChromium(folder) {
  const executablePath = installedBrowser() ?? (await packagedBrowser(folder));
  return chromium.launch({ executablePath, args: QUIET });
}
