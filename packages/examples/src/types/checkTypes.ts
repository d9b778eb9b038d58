import { groupBy } from '@tsdoc-kit/rules';
import { Failure } from '@tsdoc-kit/workspace';
import { compile } from '../compiler/mirrorCompiler.js';
import { findCompiler } from '../compiler/tscCommand.js';
import type { Example } from '../finding/Example.js';
import { type Outcome, outcomeOf, type Rigour, skipped } from './TypeResult.js';
import { assertCheckable, type Project, projectFinder } from '../compiler/Project.js';
import type { Scope } from '../scope/ExampleScope.js';
import { snippetOf } from '../compiler/Snippet.js';

/** How examples are checked. */
export interface Checking {
  scope: Scope;
  rigour: Rigour;
  /** Takes the place of a `Failure`, with the examples that it costs. The others are still checked. */
  onFailure?(failure: Failure, examples: Example[]): void;
}

async function checkProject(
  project: Project,
  examples: Example[],
  { scope, rigour }: Checking,
): Promise<Outcome[]> {
  const { files } = examples[0].file.modules;
  assertCheckable(files, project);
  const compiler = findCompiler(files, project.folder);
  const isStrict = rigour === 'strict';
  // Only a strict check needs the compiler's words for what does not parse.
  const groups = groupBy(examples, ({ source }) => isStrict || source !== undefined);
  const snippets = (groups.get(true) ?? []).map((example) => snippetOf(example, scope, isStrict));
  const compiled = await compile(files, snippets, project, compiler);
  return [...(groups.get(false) ?? []).map(skipped), ...compiled.map((each) => outcomeOf(each, rigour))];
}

/**
 * Type-checks examples, in one run of the compiler for each `tsconfig.json`.
 *
 * @throws A `Failure` if there is no compiler, or it cannot do its job.
 */
export async function checkExamples(examples: Example[], checking: Checking): Promise<Outcome[]> {
  const projectOf = projectFinder();
  const outcomes: Outcome[][] = [];
  for (const [project, group] of groupBy(examples, ({ file }) => projectOf(file))) {
    try {
      outcomes.push(await checkProject(project, group, checking));
    } catch (error) {
      if (!(error instanceof Failure) || !checking.onFailure) throw error;
      checking.onFailure(error, group);
    }
  }
  return outcomes.flat();
}
