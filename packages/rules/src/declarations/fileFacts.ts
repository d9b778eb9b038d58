import type { TSESLint } from '@typescript-eslint/utils';
import { memoize } from '../collections/memoize.js';
import type { FileContext } from '../engine/Rule.js';

const privateNamesIn = memoize(({ ast }: TSESLint.SourceCode) => {
  const tokens = ast.tokens.filter(({ type }) => type === 'PrivateIdentifier');
  return new Set(tokens.map(({ value }) => value.replace('#', '')));
});

/** Whether a class in the file has a member that is written `#name`. */
export function hasPrivateName({ sourceCode }: FileContext, name: string): boolean {
  return privateNamesIn(sourceCode).has(name);
}

const hasReplacementCharacter = memoize(({ text }: TSESLint.SourceCode) => text.includes('\ufffd'));

/** ESLint reads any file as UTF-8, and after one fix writes all that it could not decode as U+FFFD. */
export function savingLosesBytes(context: FileContext): boolean {
  return !('keepsBytes' in context) && hasReplacementCharacter(context.sourceCode);
}
