// Which language a file is in. A preset without `files` reaches every file that the linter reads.
import type { TSESLint } from '@typescript-eslint/utils';
import { memoize } from '../collections/memoize.js';
import type { FileContext } from '../engine/Rule.js';

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/i;
/** With an extension in the middle, as in `theme.d.css.ts`, it declares a file of another language. */
const DECLARATION_FILE = /\.d\.(?:[cm]?|[^./\\]+\.)ts$/i;
const JAVASCRIPT_FILE = /\.[cm]?jsx?$/i;
const TYPESCRIPT_ELEMENT = /<script\b[^<>]*\blang=["']?(?:tsx?|typescript)\b/;
/** What the parsers of JSON, YAML, TOML, HTML and GraphQL put into a `Program`. */
const OTHER_CONTENT = /^(?:JSON|YAML|TOML|Document$)/;

const hasTypeScriptElement = memoize(({ text }: TSESLint.SourceCode) => TYPESCRIPT_ELEMENT.test(text));

/** Whether a file is JavaScript or TypeScript, or holds some, as a component does. */
export function holdsScript({ filename, sourceCode }: FileContext): boolean {
  // The command line builds a tree only if it is read.
  if (TYPESCRIPT_FILE.test(filename) || isJavaScriptFile(filename)) return true;
  const { type, body } = sourceCode.ast as { type: string; body?: Array<{ type: string }> };
  if (type !== 'Program' || !Array.isArray(body)) return false;
  if (body.length > 0) return !OTHER_CONTENT.test(body[0].type);
  const { isJSON, isYAML, isTOML } = (sourceCode.parserServices ?? {}) as Record<string, unknown>;
  return !isJSON && !isYAML && !isTOML;
}

/** Whether a file is known to be TypeScript. Anywhere else, the types in a comment may be the real ones. */
export function isTypeScript({ filename, sourceCode }: FileContext): boolean {
  if (TYPESCRIPT_FILE.test(filename)) return true;
  return !isJavaScriptFile(filename) && hasTypeScriptElement(sourceCode);
}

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
