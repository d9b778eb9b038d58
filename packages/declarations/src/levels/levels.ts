// The entry points for each release level.
import path from 'node:path';
import { groupBy, isIdentifier, isLessPublic, type ReleaseLevel } from '@tsdoc-kit/rules';
import { ASSIGNED, type FileSystem, type Module, scriptsBeside } from '@tsdoc-kit/workspace';
import {
  ENTRY_LEVELS,
  type EntryLevel,
  isLevelFile,
  LEVEL_HEADER,
  levelPathOf,
} from '../files/declarationEntries.js';
import type { BuiltFiles } from '../files/selection.js';
import type { Plan } from '../plan/Plan.js';
import { type OpenStar, Releases } from './Releases.js';

/** With the ending of its script, a specifier holds under `nodenext` and under `bundler`. */
function specifierOf({ path: filePath }: Module): string {
  return JSON.stringify(`./${path.basename(scriptsBeside(filePath)[0])}`);
}

function statementsFor(
  level: EntryLevel,
  entry: Module,
  levels: Map<string, ReleaseLevel>,
  stars: OpenStar[],
): string[] {
  const from = specifierOf(entry);
  if (levels.has(ASSIGNED)) return [`import entry = require(${from});`, 'export = entry;'];
  const entries = [...levels]
    .filter(([, own]) => !isLessPublic(own, level))
    .map(([name]) => `  ${isIdentifier(name) ? name : JSON.stringify(name)},\n`);
  const passedOn = stars.filter((star) => !isLessPublic(star.level, level));
  return [
    `export {${entries.length > 0 ? '\n' : ''}${entries.join('')}} from ${from};`,
    ...new Set(passedOn.map(({ specifier }) => `export * from ${JSON.stringify(specifier)};`)),
  ];
}

/** The text of the file for each level, unless the exports of the entry point cannot be told. */
function textsFor(entry: Module, releases: Releases, plan: Plan): string[] | undefined {
  if (!entry.outline || entry.outline.isOpen) {
    const cause = entry.outline ? 'is no module' : 'cannot be read';
    plan
      .at(entry.path)
      .report('release-levels', 'error', `This entry point ${cause}, so no level is written.`);
    return undefined;
  }
  const { levels, openStars } = releases.of(entry);
  const isLost = ({ module, specifier }: OpenStar): boolean =>
    module.modules.resolver.isOwn(specifier, module.path);
  for (const star of openStars) {
    const cause = isLost(star)
      ? 'leads to no declaration file that can be read, so no level is written; build it first.'
      : 'is not installed or cannot be followed, so each level passes on all of it.';
    plan
      .at(star.module.path)
      .report('release-levels', isLost(star) ? 'error' : 'warn', `"${star.specifier}" ${cause}`, star.at);
  }
  if (openStars.some(isLost)) return undefined;
  return ENTRY_LEVELS.map((level) =>
    [LEVEL_HEADER, ...statementsFor(level, entry, levels, openStars), ''].join('\n'),
  );
}

/**
 * Works out the files for the levels of some entry points.
 *
 * @returns A sentence for each that cannot be written, since somebody else's file has its name.
 */
export function planLevels({ entries, published }: BuiltFiles, files: FileSystem, plan: Plan): string[] {
  const failures: string[] = [];
  for (const [publishedFiles, group] of groupBy([...new Set(entries)], (entry) => published.around(entry))) {
    const releases = new Releases(publishedFiles);
    for (const entry of group) {
      for (const [index, text] of textsFor(entry, releases, plan)?.entries() ?? []) {
        const filePath = levelPathOf(entry.path, ENTRY_LEVELS[index]);
        if (files.statusOf(filePath) && !isLevelFile(files, filePath)) {
          failures.push(
            `${files.nameOf(filePath)} is left, since this command has not written it; move or remove it.`,
          );
          continue;
        }
        const planned = plan.at(filePath);
        const old = planned.stored.text;
        if (text !== old.replaceAll('\r\n', '\n')) planned.edit({ pos: 0, end: old.length, text });
      }
    }
    for (const { module, at, name, level, owner, ownerLevel } of releases.untrimmed) {
      const named = owner === ASSIGNED ? 'the module' : `"${owner}"`;
      const whole = name === owner ? 'another declaration of that name' : named;
      const message = `"${name}" is @${level}, but comes with ${whole}, which is @${ownerLevel}; only whole exports are left out of a level.`;
      plan.at(module.path).report('release-levels', 'warn', message, at);
    }
  }
  return failures;
}
