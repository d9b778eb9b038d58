// The names that an example may use without declaring them.
import path from 'node:path';
import { bindingsOfStatement, isModule, memoize } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { exportedNames } from '../project/origins.js';
import { ASSIGNED } from '../project/outline.js';
import type { ProjectFile } from '../project/ProjectFile.js';
import { mainSourceOf } from './ownPaths.js';

/** A browser has globals of these names, but an example that uses one means a variable of its own. */
const EVERYDAY_GLOBALS = new Set(
  'blur close closed event external focus frames length name open opener origin parent print screen scroll self status stop top'.split(
    ' ',
  ),
);

/** What is imported from a module that does not exist is `any`, as a value, a type and a namespace. */
const NOWHERE = 'tsdoc-kit:placeholder';

/** A module may export these, and a tree may have them as names, but no import can bind them. */
const RESERVED_WORDS = new Set(['default', 'import', 'new', 'this', 'const', 'undefined']);

const isBindable = (name: string): boolean => !RESERVED_WORDS.has(name);

/** For each name of a module's exports, the name to import. A default export goes by the name that it has there. */
const exportsOf = memoize((file: ProjectFile): Map<string, string> => {
  const exports = new Map(
    exportedNames(file)
      .filter(isBindable)
      .map((name) => [name, name]),
  );
  for (const target of ['default', ASSIGNED].flatMap((name) => file.outline?.exports.get(name) ?? [])) {
    if ('local' in target && target.local && !exports.has(target.local)) exports.set(target.local, 'default');
  }
  return exports;
});

/** The names that have a meaning around a file. In its examples, a `Node` among them is not the browser's. */
const namesAround = memoize((file: ProjectFile): Set<string> => {
  const { ast } = file.parsed.sourceCode;
  const own = isModule(ast) ? ast.body.flatMap(bindingsOfStatement) : [];
  file.project.trees.endTask();
  const main = mainSourceOf(file);
  const offered = main ? exportedNames(file.project.fileAt(main)) : [];
  return new Set([...own.map(([name]) => name), ...offered.filter(isBindable)]);
});

/** How a file beside it imports a file, under every kind of module resolution. */
function specifierOf({ realPath }: ProjectFile): string {
  return `./${path.basename(realPath).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')}`;
}

/** The statements that declare those of an example's free names which its file exports, or which stand for anything. */
export function importsFor(
  names: Iterable<string>,
  file: ProjectFile,
): Record<'exports' | 'standIns', string[]> {
  const exports: string[] = [];
  const standIns: string[] = [];
  for (const name of names) {
    const exported = exportsOf(file).get(name);
    if (exported)
      exports.push(`import { ${exported} as ${name} } from ${JSON.stringify(specifierOf(file))};`);
    else if (EVERYDAY_GLOBALS.has(name) || namesAround(file).has(name)) {
      standIns.push(`import { ${name} } from '${NOWHERE}';`);
    }
  }
  return { exports, standIns };
}
