import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Packages with many comments, in TSDoc and in JSDoc, tidy and not. */
export const CORPUS = [
  '@azure/storage-blob@12.32.0',
  '@firebase/auth@1.13.6',
  '@fluidframework/tree@3.1.0',
  '@rushstack/node-core-library@5.25.4',
  '@types/node@26.6.12',
  'rxjs@7.8.2',
];

const PEERS = [
  '@microsoft/tsdoc@0.17.1',
  '@typescript-eslint/parser@8.76.0',
  'comment-parser@1.4.11',
  'eslint-plugin-tsdoc@0.5.4',
  'eslint@10.17.0',
  'ox-jsdoc@0.0.19',
  'typescript@6.0.3',
];

const DOC_COMMENT = /(?<=^[ \t]*)\/\*\*(?!\/)[^]*?\*\//gm;
/** ESLint's own parsing takes far longer than any rule, so the rules are timed on a sample. */
const FILES_LINTED = 400;

/** A folder that `measure` can work in, and the size of the corpus there. */
export interface Prepared {
  readonly folder: string;
  readonly comments: number;
  readonly characters: number;
}

function npm(folder: string, ...args: string[]): string {
  const shell = process.platform === 'win32';
  return execFileSync('npm', [...args, '--loglevel=error'], { cwd: folder, encoding: 'utf8', shell }).trim();
}

/** Unpacks a published package in a new folder. */
export function unpack(specifier: string, folder: string): void {
  mkdirSync(folder);
  execFileSync('tar', ['-xzf', npm(folder, 'pack', '--ignore-scripts', specifier)], { cwd: folder });
}

/** The text of each TypeScript file of a published package. */
function fetchSources(specifier: string, folder: string): string[] {
  unpack(specifier, folder);
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.[cm]?ts$/.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort()
    .map((file) => readFileSync(file, 'utf8'));
}

/**
 * Installs the peers and collects the corpus in a temporary folder, which is removed when the process ends.
 */
export function prepareFolder(corpus: readonly string[]): Prepared {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'tsdoc-kit-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const save = (name: string, json: unknown): void =>
    writeFileSync(path.join(folder, name), JSON.stringify(json));

  console.error(`Fetching the peers and ${corpus.join(', ')}`);
  save('package.json', { private: true });
  npm(folder, 'install', '--ignore-scripts', '--no-audit', '--no-fund', ...PEERS);
  const files = [
    ...new Set(corpus.flatMap((specifier, index) => fetchSources(specifier, path.join(folder, `${index}`)))),
  ];
  const comments = [...new Set(files.flatMap((text) => text.match(DOC_COMMENT) ?? []))];
  if (comments.length === 0) throw new Error(`No TypeScript file of ${corpus.join(', ')} has a doc comment.`);

  const sample = <Item,>(items: Item[], most: number): Item[] =>
    items.filter((_, index) => index % Math.ceil(items.length / most) === 0);
  save('comments.json', comments);
  save('first-comments.json', sample(comments, 100));
  save('files.json', sample(files, FILES_LINTED));
  return { folder, comments: comments.length, characters: comments.join('').length };
}
