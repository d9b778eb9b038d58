// Serves the built page from a sub-path on loopback, and starts a browser for it.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import packaged from '@sparticuz/chromium';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

async function findBrowser() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const installed = process.env.CHROME_PATH || [...candidates, ...USUAL_PLACES].find(existsSync);
  if (installed) return installed;
  if (process.platform !== 'linux')
    throw new Error('No Chrome was found. Set CHROME_PATH to its program file.');
  return packaged.executablePath();
}

export async function startBrowser() {
  if (!existsSync(path.join(ROOT, 'dist/index.html'))) throw new Error('Run "pnpm build" first.');
  const browser = await chromium.launch({
    executablePath: await findBrowser(),
    // Chromium refuses to start its sandbox as root.
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  });
  const server = await preview({
    root: ROOT,
    configFile: false,
    base: '/some/path/',
    appType: 'mpa',
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
  });
  return {
    browser,
    home: server.resolvedUrls.local[0],
    stop: () => Promise.all([browser.close(), server.close()]),
  };
}
