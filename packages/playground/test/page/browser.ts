// Serves the built page from a sub-path on loopback, and starts a browser for it.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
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

export async function startBrowser() {
  if (!existsSync(path.join(ROOT, 'dist/index.html'))) throw new Error('Run "pnpm build" first.');
  const folder = mkdtempSync(path.join(tmpdir(), 'playground-'));
  const executablePath = installedBrowser() ?? (await packagedBrowser(folder));
  const browser = await chromium.launch({ executablePath, args: QUIET });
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
    async stop() {
      await Promise.all([browser.close(), server.close()]);
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
