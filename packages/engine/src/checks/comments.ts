import type { QuickCheck } from './Check.js';

/** Runs the rules for doc comments, which ESLint has too. */
export const commentsCheck: QuickCheck = {
  name: 'comments',
  cost: 'syntax',
  *check(input, { diagnose }) {
    if (input.document.kind === 'page') return;
    if (input.isBare) return yield { input };
    const { text, diagnostics, isChanged } = diagnose(input.filePath);
    yield { input, text, isChanged, problems: diagnostics };
  },
};
