import { groupBy } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { compile } from './compile.js';
import { findCompiler } from './Compiler.js';
import type { Example } from './Example.js';
import { type Outcome, outcomeOf, skipped } from './outcomes.js';
import { snippetOf } from './Snippet.js';
import { tsconfigFinder } from './Tsconfig.js';

/**
 * Type-checks examples, in one run of the compiler for each `tsconfig.json`.
 *
 * @throws A `Failure` if there is no compiler, or it cannot do its job.
 */
export async function checkExamples(examples: Example[], isStrict: boolean): Promise<Outcome[]> {
  const tsconfigOf = tsconfigFinder();
  const outcomes: Outcome[] = [];
  for (const [tsconfig, group] of groupBy(examples, ({ file }) => tsconfigOf(file))) {
    const compiler = findCompiler(tsconfig.folder);
    const snippets = group.map((example) => snippetOf(example, isStrict));
    // Only a strict check needs the compiler's words for what does not parse.
    const wanted = snippets.filter(({ sourceCode }) => sourceCode || isStrict);
    for (const { example, sourceCode } of snippets)
      if (!sourceCode && !isStrict) outcomes.push(skipped(example));
    for (const compiled of await compile(wanted, tsconfig, compiler))
      outcomes.push(outcomeOf(compiled, isStrict));
  }
  return outcomes;
}
