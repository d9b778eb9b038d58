import fc from 'fast-check';
import { expect, test } from 'vitest';
import { specExamples, specHtml, textOf } from '../../../tsdoc/test/markdown/specification.js';
import { fix } from '../../../eslint-plugin-tsdoc/test/linting.js';
import { checkCompiler, commentedMethod } from './compilerPromises.js';
import { checkRendering, faultyMarkdown } from './promises.js';

test('Markdown with mistakes renders the same after --fix', () => {
  const numRuns = 600;
  let changed = 0;
  const property = fc.property(faultyMarkdown, (markdown) => void (changed += checkRendering(markdown)));
  fc.assert(property, { seed: 61, numRuns });
  expect(changed).toBeGreaterThan(numRuns / 2);
});

test('the examples of CommonMark render the same after --fix', () => {
  const rules = { 'tsdoc/syntax': 'error', 'tsdoc/no-accidental-html': 'error' };
  // Backticks and the quotes of an attribute may be added, and an autolink may become a link tag.
  const shown = (markdown) =>
    specHtml(markdown.replace(/\{@link (\S+?)\}/g, '<$1>')).replace(/<\/?code>|["']|&quot;/g, '');
  const harmed = specExamples.filter(
    ({ markdown, comment }) => shown(textOf(fix(comment, { rules }).output)) !== shown(markdown),
  );
  expect(harmed).toEqual([]);
});

test('the compiler gets the same tags, words, errors and declarations after --fix', () => {
  const numRuns = 500;
  let changed = 0;
  const property = fc.property(commentedMethod, (method) => void (changed += checkCompiler(method)));
  fc.assert(property, { seed: 62, numRuns });
  expect(changed).toBeGreaterThan(numRuns / 2);
});
