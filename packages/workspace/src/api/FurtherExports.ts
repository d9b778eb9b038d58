// What the file of another condition of `exports`, such as `browser`, offers beyond the file that is counted.
import { assignedBy, exportedDeclarations, exportsByCall, isHidden, isModule } from '@tsdoc-kit/rules';
import { Failure } from '../files/Failure.js';
import { isSource } from '../files/paths.js';
import { Viewpoint } from '../model/Viewpoint.js';
import type { Module } from '../modules/Module.js';
import type { Modules } from '../modules/Modules.js';
import { exportedNames, originsOf, starSourcesOf } from '../modules/origins.js';
import { ASSIGNED, WHOLE } from '../modules/outline.js';
import type { Variant } from '../packages/EntryPoints.js';
import { isCommonJs } from './Gaps.js';
import type { Item } from './Item.js';
import { passedOnBy } from './mentions.js';
import { publicApiOf } from './PublicApi.js';

/** Some names that a module exports. */
export interface ExportNames {
  names: string[];
  /** Whether it may have more, which its text does not show. */
  isOpen: boolean;
}

const UNKNOWN: ExportNames = { names: [], isOpen: true };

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

/** The names that users can import from a module, in whichever format it is written. */
function importableNamesOf(module: Module): ExportNames {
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

/** Compares the files of other conditions with the items that are counted. */
export class FurtherExports {
  private readonly counted: Set<string>;
  private readonly modules: Modules;

  constructor(items: Item[], modules: Modules) {
    this.modules = modules;
    this.counted = new Set(items.map(({ filePath, name }) => `${filePath}\0${name}`));
  }

  /** The exports of a variant that its entry point lacks, and that no other entry point has had counted. */
  of({ filePath, entryPath }: Variant): ExportNames {
    if (!filePath || !isSource(filePath)) return UNKNOWN;
    try {
      return this.compare(this.modules.at(filePath), entryPath ? this.modules.at(entryPath) : undefined);
    } catch (error) {
      // A broken config beside a file that is not counted is no reason to stop the count.
      if (error instanceof Failure) return UNKNOWN;
      throw error;
    }
  }

  private compare(variant: Module, entry: Module | undefined): ExportNames {
    const isCounted = (filePath: string | undefined, name: string): boolean =>
      this.counted.has(`${filePath}\0${name}`);
    const known = new Set(entry && importableNamesOf(entry).names);
    if (entry?.outline?.isOpen || entry?.outline?.exports.has(ASSIGNED)) known.add('default');
    const { names, isOpen } = importableNamesOf(variant);
    const further = names.filter(
      (name) => !known.has(name) && !isCounted(entry?.path, name) && !isCounted(variant.path, name),
    );

    // What is hidden, or declared in another package, would be left out of the count anyway.
    const { items, gaps } = publicApiOf([variant]);
    const uncounted = new Set(items.flatMap(({ filePath, name }) => (isCounted(filePath, name) ? [] : name)));
    const isOwnExport = (name: string): boolean => uncounted.has(name) || !originsOf(variant, name);
    return {
      names: further.filter(isOwnExport),
      isOpen: isOpen || gaps.some(({ cause }) => cause === 'source'),
    };
  }
}
