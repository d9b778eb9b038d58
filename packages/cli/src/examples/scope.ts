// The names that an example may use without declaring them.
import path from 'node:path';
import { bindingsOfStatement, isModule, memoize } from '@tsdoc-kit/rules';
import { ASSIGNED, exportedNames, type Module } from '@tsdoc-kit/workspace';
import { mainSourceOf } from './ownPaths.js';

/** The statements that declare the free names of an example. */
export interface Imports {
  /** For those that its file exports. */
  exports: string[];
  /** For those that must not be taken for a global. They stand for anything. */
  standIns: string[];
}

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

/** A browser has globals of these names, but an example that uses one means a variable of its own. */
const EVERYDAY_GLOBALS = setOf(`blur close closed event external focus frames length name open opener origin
  parent print screen scroll self status stop top`);

/** A module may export these, but no import can bind them. */
const RESERVED_WORDS = setOf(`await break case catch class const continue debugger default delete do else enum
  export extends false finally for function if import in instanceof new null return super switch this throw true
  try typeof undefined var void while with yield`);

/** What is imported from a module that does not exist is `any`, as a value, a type and a namespace. */
const NOWHERE = 'tsdoc-kit:placeholder';

/**
 * For each name of a module's exports, the name to import. A default export goes by the name that it has
 * there.
 */
const exportsOf = memoize((file: Module): Map<string, string> => {
  const exports = new Map(exportedNames(file).map((name) => [name, name]));
  for (const target of ['default', ASSIGNED].flatMap((name) => file.outline?.exports.get(name) ?? [])) {
    if ('local' in target && target.local && !exports.has(target.local)) exports.set(target.local, 'default');
  }
  return exports;
});

function topLevelNamesOf(file: Module): string[] {
  const { program } = file.source;
  return isModule(program) ? program.body.flatMap(bindingsOfStatement).map(([name]) => name) : [];
}

/**
 * Tells whether a file or its package gives a name a meaning. Then an example's `Node` is not the browser's.
 */
const ownNameTestOf = memoize((file: Module): ((name: string) => boolean) => {
  const ofFile = new Set(topLevelNamesOf(file));
  const main = mainSourceOf(file);
  const ofPackage = main === undefined ? undefined : exportsOf(file.modules.at(main));
  return (name) => ofFile.has(name) || ofPackage?.has(name) === true;
});

/** How a file beside it imports a file, under every kind of module resolution. */
function specifierOf(file: Module): string {
  return JSON.stringify(`./${path.basename(file.path).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')}`);
}

/** What to add to an example of a file that uses these names. */
export function importsFor(names: Iterable<string>, file: Module): Imports {
  const imports: Imports = { exports: [], standIns: [] };
  for (const name of names) {
    if (RESERVED_WORDS.has(name)) continue;
    const exported = exportsOf(file).get(name);
    if (exported) {
      imports.exports.push(`import { ${exported} as ${name} } from ${specifierOf(file)};`);
    } else if (EVERYDAY_GLOBALS.has(name) || ownNameTestOf(file)(name)) {
      imports.standIns.push(`import { ${name} } from '${NOWHERE}';`);
    }
  }
  return imports;
}
