// An example needs the files that it imports, and those that declare something without being imported.
import { readFileSync } from 'node:fs';
import { stampOf } from './Backend.js';

const DECLARES_GLOBALLY =
  /\bdeclare\s+(?:global|module)\b|^\/\/\/\s*<reference\b|^import\s*["'][^.]|\bexport as namespace\b/m;
const IS_MODULE = /^\ufeff?(?:import|export)\b/m;
/** What a test declares for itself, a reader of an example does not have. */
const TEST =
  /\/(?:__tests__|tests?|test-d)\/[^]*(?<!\.d)\.[cm]?[jt]sx?$|\.(?:test|test-d|spec|bench)\.[cm]?[jt]sx?$/;

const known = new Map<string, { stamp: string; isGlobal: boolean }>();

function isGlobalText(filePath: string, text: string): boolean {
  // JavaScript without an import is nearly always CommonJS or a script for a tool.
  return DECLARES_GLOBALLY.test(text) || (/\.tsx?$/.test(filePath) && !IS_MODULE.test(text));
}

function isGlobalOnDisk(filePath: string): boolean {
  const stamp = stampOf(filePath);
  if (known.get(filePath)?.stamp !== stamp) {
    let text = '';
    try {
      text = readFileSync(filePath, 'utf8');
    } catch {
      // The compiler will say what it makes of that.
    }
    known.set(filePath, { stamp, isGlobal: isGlobalText(filePath, text) });
  }
  return known.get(filePath)!.isGlobal;
}

/** Those of a project's files that may declare a global or add to a module. A file in doubt is among them. */
export function globalFilesAmong(filePaths: string[], folder: string, texts: Map<string, string>): string[] {
  return filePaths.filter((filePath) => {
    if (filePath.startsWith(folder) && TEST.test(filePath.slice(folder.length))) return false;
    return texts.has(filePath) ? isGlobalText(filePath, texts.get(filePath)!) : isGlobalOnDisk(filePath);
  });
}
