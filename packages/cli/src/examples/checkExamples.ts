import { groupBy } from '@tsdoc-kit/rules';
import type { FileSystem } from '@tsdoc-kit/workspace';
import { compile } from './compile.js';
import { findCompiler } from './Compiler.js';
import type { Example } from './Example.js';
import { type Outcome, outcomeOf, skipped } from './outcomes.js';
import { projectFinder } from './Project.js';
import type { Scope } from './Scope.js';
import { type Snippet, snippetOf } from './Snippet.js';

/**
 * Type-checks examples, in one run of the compiler for each `tsconfig.json`.
 *
 * @throws A `Failure` if there is no compiler, or it cannot do its job.
 */
export async function checkExamples(
  files: FileSystem,
  examples: Example[],
  scope: Scope,
  isStrict: boolean,
): Promise<Outcome[]> {
  const projectOf = projectFinder();
  const outcomes: Outcome[] = [];
  for (const [project, group] of groupBy(examples, ({ file }) => projectOf(file))) {
    const compiler = findCompiler(files, project.folder);
    const snippets: Snippet[] = [];
    for (const example of group) {
      // Only a strict check needs the compiler's words for what does not parse.
      if (example.source || isStrict) snippets.push(snippetOf(example, scope, isStrict));
      else outcomes.push(skipped(example));
    }
    const compiled = await compile(files, snippets, project, compiler);
    for (const each of compiled) outcomes.push(outcomeOf(each, isStrict));
  }
  return outcomes;
}
