import { groupBy } from '@tsdoc-kit/rules';
import { Failure } from '@tsdoc-kit/workspace';
import type { Compiler } from '../compiler/Compiler.js';
import { type Project, projectFinder } from '../compiler/Project.js';
import { snippetOf } from '../compiler/Snippet.js';
import type { Example } from '../finding/Example.js';
import type { ExampleScope } from '../scope/ExampleScope.js';
import type { Strictness } from './exemptions.js';
import { type TypeResult, typeResultOf } from './TypeResult.js';

/** How the types of examples are checked. */
export interface TypeOptions {
  compiler: Compiler;
  scope: ExampleScope;
  strictness: Strictness;
  signal?: AbortSignal | undefined;
}

async function checkProject(
  project: Project,
  examples: Example[],
  { compiler, scope, strictness, signal }: TypeOptions,
): Promise<TypeResult[]> {
  const isStrict = strictness === 'strict';
  // Only a strict check needs the compiler's words for what does not parse.
  const groups = groupBy(examples, ({ source }) => isStrict || source !== undefined);
  const snippets = (groups.get(true) ?? []).map((example) => snippetOf(example, scope, isStrict));
  try {
    const compiled = await compiler(project, snippets, signal);
    const unparsed = (groups.get(false) ?? []).map((example): TypeResult => ({
      example,
      result: 'skipped',
      skip: { reason: 'syntax-error' },
    }));
    return [...unparsed, ...compiled.map((each) => typeResultOf(each, strictness))];
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    return examples.map((example) => ({ example, result: 'not compiled', failure }));
  }
}

/** Yields one result for each example, project by project. */
export async function* checkTypes(examples: Example[], options: TypeOptions): AsyncGenerator<TypeResult> {
  const projectOf = projectFinder();
  for (const [project, group] of groupBy(examples, ({ document }) => projectOf(document))) {
    options.signal?.throwIfAborted();
    yield* await checkProject(project, group, options);
  }
}
