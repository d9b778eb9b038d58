// What a fix has to know about the code around a comment.
import type { TSESLint } from '@typescript-eslint/utils';
import { memoize } from '../memoize.js';
import type { FileContext } from '../rule.js';

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/i;
const SCRIPT_FILE = /\.[cm]?jsx?$/i;
const TYPESCRIPT_ELEMENT = /<script\b[^<>]*\blang=["']?tsx?\b/;

const hasTypeScriptElement = memoize(({ text }: TSESLint.SourceCode) => TYPESCRIPT_ELEMENT.test(text));
const privateNamesIn = memoize(({ ast }: TSESLint.SourceCode) => {
  const tokens = ast.tokens.filter(({ type }) => type === 'PrivateIdentifier');
  return new Set(tokens.map(({ value }) => value.replace('#', '')));
});

/** Whether the file is known to be TypeScript. Anywhere else, the types in a comment may be the real ones. */
export function isTypeScript({ filename, sourceCode }: FileContext): boolean {
  if (TYPESCRIPT_FILE.test(filename)) return true;
  return !SCRIPT_FILE.test(filename) && hasTypeScriptElement(sourceCode);
}

/** Whether a class in the file has a member that is written `#name`. */
export function hasPrivateName({ sourceCode }: FileContext, name: string): boolean {
  return privateNamesIn(sourceCode).has(name);
}
