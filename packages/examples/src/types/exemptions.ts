// Tells the mistakes in an example from the errors that only come of its being an example. Each exemption rests
// on the code of an error, the syntax around it and the types there, and none on the words of its message.
import type { Snippet } from '../compiler/Snippet.js';
import type { ExampleError } from './ExampleError.js';
import { AUTHORS_EXEMPTIONS } from './exemptions/authors.js';
import type { Exemption, Strictness } from './exemptions/Exemption.js';
import { FOLLOW_UP } from './exemptions/followUp.js';
import { NARROWING_EXEMPTIONS } from './exemptions/narrowing.js';
import { OMISSION_EXEMPTIONS } from './exemptions/omissions.js';
import { SETTING_EXEMPTIONS } from './exemptions/setting.js';

/** Every exemption. The first that matches an error is named as its cause. */
export const EXEMPTIONS: readonly Exemption[] = [
  ...SETTING_EXEMPTIONS,
  ...OMISSION_EXEMPTIONS,
  ...AUTHORS_EXEMPTIONS,
  ...NARROWING_EXEMPTIONS,
  FOLLOW_UP,
];

const STRICTEST_FIRST: Strictness[] = ['strict', 'usual', 'gentle'];

/** The exemption for each of a snippet's errors that has one. */
export function exemptionsFor(
  snippet: Snippet,
  errors: ExampleError[],
  strictness: Strictness,
): Map<ExampleError, Exemption> {
  const { source } = snippet.example;
  const excused = new Map<ExampleError, Exemption>();
  for (const exemption of EXEMPTIONS) {
    const remaining = errors.filter((error) => !excused.has(error));
    if (!source || remaining.length === 0) break;
    if (STRICTEST_FIRST.indexOf(exemption.upTo) > STRICTEST_FIRST.indexOf(strictness)) continue;
    for (const error of remaining.filter(exemption.matcherFor({ snippet, source, errors, remaining })))
      excused.set(error, exemption);
  }
  return excused;
}
