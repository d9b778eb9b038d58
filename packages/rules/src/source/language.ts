import { memoize } from '../collections/memoize.js';
import type { SourceFile } from './SourceFile.js';

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/i;
/** With an extension in the middle, as in `theme.d.css.ts`, it declares a file of another language. */
const DECLARATION_FILE = /\.d\.(?:[cm]?|[^./\\]+\.)ts$/i;
const JAVASCRIPT_FILE = /\.[cm]?jsx?$/i;
/** A quoted value may hold angle brackets, as in `generic="T extends Set<U>"`. */
const TYPESCRIPT_ELEMENT = /<script\b(?:[^<>"']|"[^"]*"|'[^']*'){0,2000}\blang=["']?(?:tsx?|typescript)\b/;

/** Whether a file is known to be TypeScript. Anywhere else, the types in a comment may be the real ones. */
export const isTypeScript = memoize(
  ({ path, text, hasTypedScript }: Pick<SourceFile, 'path' | 'text' | 'hasTypedScript'>) =>
    hasTypedScript ?? (isTypeScriptFile(path) || (!isJavaScriptFile(path) && TYPESCRIPT_ELEMENT.test(text))),
);

/** Whether a path is that of a TypeScript file. */
export function isTypeScriptFile(path: string): boolean {
  return TYPESCRIPT_FILE.test(path);
}

/** Whether a path is that of a JavaScript file. */
export function isJavaScriptFile(path: string): boolean {
  return JAVASCRIPT_FILE.test(path);
}

/** Whether a path is that of a declaration file. */
export function isDeclarationFile(path: string): boolean {
  return DECLARATION_FILE.test(path);
}
