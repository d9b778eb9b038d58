// What a fix has to know about the code around a comment.
import type { FileContext } from '../rule.js';

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/i;
const SCRIPT_FILE = /\.[cm]?jsx?$/i;
const TYPESCRIPT_ELEMENT = /<script\b[^<>]*\blang=["']?tsx?\b/;

const languages = new WeakMap<object, boolean>();
const privateNames = new WeakMap<object, ReadonlySet<string>>();

/** Whether the file is known to be TypeScript. Anywhere else, the types in a comment may be the real ones. */
export function isTypeScript({ filename, sourceCode }: FileContext): boolean {
  if (TYPESCRIPT_FILE.test(filename)) return true;
  if (SCRIPT_FILE.test(filename)) return false;
  if (!languages.has(sourceCode)) languages.set(sourceCode, TYPESCRIPT_ELEMENT.test(sourceCode.text));
  return languages.get(sourceCode) === true;
}

/** Whether a class in the file has a member that is written `#name`. */
export function hasPrivateName({ sourceCode }: FileContext, name: string): boolean {
  let names = privateNames.get(sourceCode);
  if (!names) {
    const tokens = sourceCode.ast.tokens.filter(({ type }) => type === 'PrivateIdentifier');
    privateNames.set(sourceCode, (names = new Set(tokens.map(({ value }) => value.replace('#', '')))));
  }
  return names.has(name);
}
