// The names that an example may use without declaring them.
import { runInNewContext } from 'node:vm';
import { bindingsOfStatement, isModule, memoize } from '@tsdoc-kit/rules';
import {
  ASSIGNED,
  EntryIndex,
  exportedNames,
  type Import,
  isPage,
  isSource,
  type Module,
  type Modules,
} from '@tsdoc-kit/workspace';
import type { Example } from '../finding/Example.js';
import { mainSourceOf, ownSourceOf } from './ownPaths.js';

/** What the free names of an example stand for, apart from the globals and the placeholders. */
export interface Meanings {
  /** The specifier of each is the path of a file. */
  exports: Map<string, Import>;
  /** What an earlier listing imports from other packages. */
  carried: Map<string, Import>;
  /** The names that an earlier listing declares. They stand for anything. */
  earlier: string[];
  /** The other names that must not be taken for a global. */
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

/**
 * For each name of a module's exports, the name to import. A default export goes by the name that it has
 * there.
 */
const exportsOf = memoize((file: Module): Map<string, string> => {
  if (!isSource(file.path)) return new Map();
  const exports = new Map(exportedNames(file).map((name) => [name, name]));
  for (const target of ['default', ASSIGNED].flatMap((name) => file.outline?.exports.get(name) ?? [])) {
    if ('local' in target && target.local && !exports.has(target.local)) exports.set(target.local, 'default');
  }
  return exports;
});

const topLevelNamesOf = memoize((file: Module): Set<string> => {
  const program = isPage(file.path) ? undefined : file.source.program;
  return new Set(
    program && isModule(program) ? program.body.flatMap(bindingsOfStatement).map(([name]) => name) : [],
  );
});

const mainEntriesOf = memoize((file: Module): Module[] => {
  const main = mainSourceOf(file);
  return main === undefined ? [] : [file.modules.at(main)];
});

function exportAmong(modules: Module[], name: string): Import | undefined {
  const module = modules.find((each) => exportsOf(each).has(name));
  return module && { specifier: module.path, name: exportsOf(module).get(name)! };
}

/** Gives the free names of examples their meaning. */
export class Scope {
  private readonly isWide: boolean;
  private readonly entriesOf: (file: Module) => Module[];
  private languageGlobals: Set<string> | undefined;

  /** A wide scope also has the exports of the entry points, and the imports of earlier listings. */
  constructor(modules: Modules, isWide: boolean) {
    const index = new EntryIndex(modules);
    this.isWide = isWide;
    this.entriesOf = memoize((file: Module) =>
      isPage(file.path) ? mainEntriesOf(file) : index.entriesOffering(file),
    );
  }

  meaningsIn({ file, freeNames, earlier }: Example): Meanings {
    const isWide = this.isWide || isPage(file.path);
    const meanings: Meanings = { exports: new Map(), carried: new Map(), earlier: [], standIns: [] };
    for (const name of freeNames.filter((each) => !RESERVED_WORDS.has(each))) {
      const imported = isWide ? earlier.get(name) : undefined;
      // A single letter is more likely a variable or an alias.
      const mayBeOffered = isWide && name.length > 1 && !earlier.has(name) && !this.isOfLanguage(name);
      const exported =
        (imported ? ownImport(imported, file) : exportAmong([file], name)) ??
        (mayBeOffered ? exportAmong(this.entriesOf(file), name) : undefined);
      if (exported) meanings.exports.set(name, exported);
      else if (imported) meanings.carried.set(name, imported);
      else if (earlier.has(name)) meanings.earlier.push(name);
      // So an example's `Node` is not the browser's where its file or its package has one.
      else if (
        EVERYDAY_GLOBALS.has(name) ||
        topLevelNamesOf(file).has(name) ||
        exportAmong(mainEntriesOf(file), name)
      )
        meanings.standIns.push(name);
    }
    return meanings;
  }

  /** Where a package exports its own `Array` or `parseInt`, an example may mean either. */
  private isOfLanguage(name: string): boolean {
    this.languageGlobals ??= new Set<string>(runInNewContext('Object.getOwnPropertyNames(this)'));
    return this.languageGlobals.has(name);
  }
}

function ownImport({ specifier, name }: Import, file: Module): Import | undefined {
  const source = ownSourceOf(specifier, file);
  return source === undefined ? undefined : { specifier: source, name };
}
