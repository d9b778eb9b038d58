import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { isUtf8 } from 'node:buffer';
import path from 'node:path';

const TYPESCRIPT = /\.(?:[cm]?ts|tsx)$/;
const JAVASCRIPT = /\.(?:[cm]?js|jsx)$/;
const SKIPPED_FOLDER = /^(?:node_modules$|dist$|\.)/;

function* typeScriptBelow(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const child = path.join(folder, entry.name);
    if (entry.isDirectory()) {
      if (!SKIPPED_FOLDER.test(entry.name)) yield* typeScriptBelow(child);
    } else if (TYPESCRIPT.test(entry.name) && statSync(child, { throwIfNoEntry: false })?.isFile()) {
      yield child;
    }
  }
}

/** A source file itself, or the TypeScript files below a folder. Throws where that gives none. */
export function sourceFilesAt(place: string): string[] {
  const stats = statSync(place, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file or folder ${place}.`);
  if (!stats.isDirectory()) {
    if (TYPESCRIPT.test(place) || JAVASCRIPT.test(place)) return [place];
    throw new Error(`${place} is not a TypeScript or JavaScript file.`);
  }
  const files = Array.from(typeScriptBelow(place)).sort();
  if (files.length > 0) return files;
  throw new Error(`There is no TypeScript file in ${place}, outside node_modules, dist and hidden folders.`);
}

/** A file that has been read. */
export interface SourceFile {
  filePath: string;
  text: string;
  /** Replaces its text, in the encoding that it had. */
  save(text: string): void;
}

/** Reads UTF-16 too, which the TypeScript compiler takes and ESLint does not. */
export function openSourceFile(filePath: string, mayChange = false): SourceFile {
  const bytes = readFileSync(filePath);
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' || mark === 'feff' ? 'utf16le' : 'utf8';
  if (mayChange && encoding === 'utf8' && !isUtf8(bytes))
    throw new Error(`--fix would damage ${filePath}, which is in a legacy code page; save it as UTF-8.`);
  const inByteOrder = (buffer: Buffer): Buffer => (mark === 'feff' ? buffer.swap16() : buffer);
  return {
    filePath,
    text: inByteOrder(bytes).toString(encoding),
    save: (text) => writeFileSync(filePath, inByteOrder(Buffer.from(text, encoding))),
  };
}
