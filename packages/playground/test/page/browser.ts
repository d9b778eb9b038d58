// Serves the built page from a sub-path on loopback, and starts a browser for it.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { preview } from 'vite';
import { launchChromium } from './chromium.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export async function startBrowser() {
  if (!existsSync(path.join(ROOT, 'dist/index.html'))) throw new Error('Run "pnpm build" first.');
  const folder = mkdtempSync(path.join(tmpdir(), 'playground-'));
  const browser = await launchChromium(folder);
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
