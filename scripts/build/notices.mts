import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'rolldown';

const INSTALLED_PACKAGE = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(packageFolder: string): string {
  const { name } = JSON.parse(readFileSync(path.join(packageFolder, 'package.json'), 'utf8'));
  const licence = readdirSync(packageFolder).find((file) => /^licen[cs]e/i.test(file))!;
  return `The files in this folder include ${name}.\n\n${readFileSync(path.join(packageFolder, licence), 'utf8').trim()}\n`;
}

/** Writes the licences of the libraries that a bundle includes beside it. */
export const thirdPartyNotices: Plugin = {
  name: 'third-party-notices',
  generateBundle() {
    const folders = new Set([...this.getModuleIds()].flatMap((id) => INSTALLED_PACKAGE.exec(id) ?? []));
    const source = [...folders].sort().map(noticeOf).join('\n\n');
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source });
  },
};
