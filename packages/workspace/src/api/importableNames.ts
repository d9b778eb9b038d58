// The names that users can import from a module, in whichever format it is written.
import {
  assignedBy,
  exportedDeclarations,
  exportsByCall,
  isHidden,
  isModule,
  memoize,
  nameOf,
} from '@tsdoc-kit/rules';
import { isCode } from '../files/paths.js';
import { Viewpoint } from '../model/Viewpoint.js';
import type { Module } from '../modules/Module.js';
import { exportedNames, exporterOf, originsOf, starSourcesOf } from '../modules/origins.js';
import { ASSIGNED, listedNameOf, WHOLE } from '../modules/outline.js';
import { ParsedFile } from '../syntax/ParsedFile.js';
import { isCommonJs } from './Gaps.js';
import { passedOnBy } from './mentions.js';

/** Some names that a module exports. */
export interface ExportNames {
  names: string[];
  /** Whether it may have more, which its text does not show. */
  isOpen: boolean;
}

/** For a module that cannot be read. */
export const UNKNOWN: ExportNames = { names: [], isOpen: true };

/** The named exports of `exports.name = …` and the like. The value of `module.exports` itself has no name. */
function commonJsNamesOf({ source }: Module): ExportNames {
  const { body } = source.tree.program;
  const assigned = body.flatMap((node) => (node.type === 'ExpressionStatement' ? assignedBy(node) : []));
  const names = assigned.flatMap(([, name, place]) => (isHidden(source, place) ? [] : name));
  const isComputed = assigned.some(([{ type }, name]) => name === 'default' && /Call|Spread/.test(type));
  return {
    names: names.filter((name) => name !== 'default' && name !== '__esModule'),
    isOpen: assigned.length === 0 || isComputed || body.some(exportsByCall),
  };
}

/** The named exports of `export = name`, which are those of the namespace of that name. */
function assignedNamesOf(module: Module): string[] {
  const [origin] = originsOf(module, ASSIGNED) ?? [];
  if (!origin) return [];
  if (origin.local === WHOLE) return exportedNames(origin.module).filter((name) => name !== ASSIGNED);
  const viewpoint = new Viewpoint(module);
  const { file } = viewpoint.modelOf(origin.module);
  const blocks = [viewpoint.declarationsAt(origin) ?? []]
    .flat()
    .flatMap((node) => (node.type === 'TSModuleDeclaration' && node.body) || []);
  return blocks.flatMap((block) => [
    ...exportedDeclarations(file, block).flatMap(({ name, declaration }) =>
      isHidden(file, declaration) ? [] : name,
    ),
    ...Array.from(passedOnBy(file, block), ([name]) => name),
  ]);
}

/** The names of a module, with those that it passes on. */
export function importableNamesOf(module: Module): ExportNames {
  if (!module.outline) return UNKNOWN;
  if (module.outline.exports.has(ASSIGNED)) return { names: assignedNamesOf(module), isOpen: false };
  const { modules } = module;
  const parts = starSourcesOf(module)
    .filter((one) => modules.homeOf(one) === modules.homeOf(module))
    .filter((one) => isCommonJs(one) && !isModule(one.source.tree.program))
    .map(commonJsNamesOf);
  return {
    names: [...exportedNames(module), ...parts.flatMap(({ names }) => names)],
    isOpen: parts.some(({ isOpen }) => isOpen),
  };
}

/** By the name that people call it, each export that a file makes by assigning to `exports`. */
const assignedExportsIn = memoize(({ tree }: ParsedFile): Map<string, string> => {
  const assigned = tree.program.body.flatMap((node) =>
    node.type === 'ExpressionStatement' ? assignedBy(node) : [],
  );
  return new Map(assigned.map(([value, name]) => [(name === 'default' && nameOf(value)) || name, name]));
});

/** The name to import from a module, for the export that people call `name`. */
export function exportBehind(module: Module, name: string): string | undefined {
  const outline = isCode(module.path) ? module.outline : undefined;
  if (!outline) return undefined;
  if (exporterOf(module, name)) return name;
  if (['default', ASSIGNED].some((each) => outline.exports.has(each) && listedNameOf(outline, each) === name))
    return 'default';
  return isCommonJs(module) ? assignedExportsIn(module.source).get(name) : undefined;
}
