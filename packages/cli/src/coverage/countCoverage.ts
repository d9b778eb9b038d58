import { allRules, type Kind, Lines } from '@tsdoc-kit/rules';
import {
  type Gap,
  installedFolderOf,
  type Module,
  type Modules,
  type PublicApi,
  publicApiOf,
  type RuleSet,
  type Unreadable,
} from '@tsdoc-kit/workspace';
import { conditionGapsOf } from './conditions.js';
import type { Coverage, Item } from './Coverage.js';
import { type EntryGroup, entryGroupsAt } from './entryGroups.js';

/** What a count has found. */
export interface Count extends Coverage {
  /** The gaps that are files which cannot be read or parsed. */
  unreadable: Gap[];
  /** The part of each package, by its folder. */
  byFolder: Map<string, Coverage>;
}

/** The kinds of declaration that `require-doc` asks a comment of, whether it is on or not. */
function requiredKindsOf(ruleSet: RuleSet): Kind[] {
  const ruleId = 'tsdoc/require-doc';
  const options = { ...allRules.get(ruleId)!.defaults, ...ruleSet.rules.get(ruleId)?.options };
  return options.kinds as Kind[];
}

function coverageOf(
  group: EntryGroup,
  api: PublicApi,
  modules: Modules,
  packageName: string | undefined,
): Coverage {
  const items = api.items
    .filter(({ kind, filePath }) => requiredKindsOf(modules.configuration.ruleSetOf(filePath)).includes(kind))
    .map(({ name, kind, documented, filePath, line }): Item => ({
      name,
      kind,
      documented,
      filePath,
      line,
      package: packageName,
    }));
  const gaps = [...group.gaps, ...api.gaps];
  const isEmpty =
    items.length + gaps.length === 0 && group.entries.every((entry) => modules.at(entry).outline);
  return { items, gaps: isEmpty && group.ifEmpty ? [group.ifEmpty] : gaps };
}

function gapFor([{ path, text }, { message, offset = 0 }]: [Module, Unreadable]): Gap {
  const line = new Lines(text).lineAt(Math.min(offset, text.length));
  return { filePath: path, line, message, isExcused: false };
}

/** Counts what some files, globs and folders of packages offer; with none, the working folder. */
export function countCoverage(places: string[], modules: Modules): Count {
  const causes = new Map<Module, Unreadable>();
  modules.onUnreadable = (module, cause) => causes.set(module, cause);
  const groups = entryGroupsAt(places, modules);
  const names = groups.flatMap(({ name }) => name ?? []);
  const isWorkspace = names.length > 1 || groups[0].isMember;
  const packages = isWorkspace && names.length === groups.length ? names : undefined;
  const apis = groups.map(({ entries }) => publicApiOf(entries.map((entry) => modules.at(entry))));
  const parts = groups.map((group, index) => coverageOf(group, apis[index], modules, packages && group.name));

  const homes = new Set(
    groups.flatMap(({ entries }) => entries.map((entry) => installedFolderOf(modules.at(entry).path))),
  );
  const unreadable = [...causes].filter(([{ path }]) => homes.has(installedFolderOf(path))).map(gapFor);
  // These come last, since a file that is only compared must not fail the run by being unreadable.
  const ofConditions = groups.flatMap(({ home }, index) =>
    home ? conditionGapsOf(home, apis[index], modules) : [],
  );
  return {
    items: parts.flatMap(({ items }) => items),
    gaps: [...parts.flatMap(({ gaps }) => gaps), ...unreadable, ...ofConditions],
    packages,
    unreadable,
    byFolder: new Map(groups.flatMap(({ home }, index) => (home ? [[home.folder, parts[index]]] : []))),
  };
}
