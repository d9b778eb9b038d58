// Which statements of an example depend on something that it leaves out.
import { bindingsOfStatement, groupBy, type SourceFile } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import { namesIn } from '../syntax/nodes.js';

type Node = TSESTree.Node;

/** Some statements at the top, those that use some names, and all that use what any of these declares. */
export function influenceOf(
  source: SourceFile,
  statements: (Node | undefined)[],
  names: Iterable<string> = [],
): Set<unknown> {
  const uses = source.tree.program.body.flatMap((statement) =>
    namesIn(source, statement).map((name) => ({ name, statement })),
  );
  const usesByName = groupBy(uses, ({ name }) => name);
  const reached = new Set(statements.filter((statement) => statement !== undefined));
  function spread(name: string): void {
    for (const { statement } of usesByName.get(name) ?? []) reached.add(statement);
    usesByName.delete(name);
  }
  for (const name of names) spread(name);
  for (const statement of reached) for (const [name] of bindingsOfStatement(statement)) spread(name);
  return reached;
}
