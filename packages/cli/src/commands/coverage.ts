import type { Kind } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { defineCommand } from '../Command.js';
import { loadConfig } from '@tsdoc-kit/workspace';
import { rules } from '@tsdoc-kit/workspace';
import type { RuleSet } from '@tsdoc-kit/workspace';
import { type Coverage, type Item, percentOf, shareOf } from '../coverage/Coverage.js';
import { coverageFormats } from '../coverage/formats.js';
import { PublicApi } from '../coverage/PublicApi.js';
import { type Subject, subjectsAt } from '../coverage/subjects.js';
import { relativePath } from '@tsdoc-kit/workspace';
import { choiceFlag, configFlag, percentFlag } from '../flags.js';
import { print, printable, printAside } from '../output/terminal.js';
import { installedFolderOf } from '@tsdoc-kit/workspace';
import { Project } from '@tsdoc-kit/workspace';

/** The kinds of declaration that `require-doc` asks a comment of, whether it is on or not. */
function requiredKindsOf(ruleSet: RuleSet): Kind[] {
  const ruleId = 'tsdoc/require-doc';
  const [defaults] = rules.get(ruleId)!.meta!.defaultOptions as [{ kinds: Kind[] }];
  return { ...defaults, ...ruleSet.rules.get(ruleId)?.options }.kinds;
}

function itemsOf({ name, entries }: Subject, project: Project): Item[] {
  const api = new PublicApi();
  for (const entry of entries) api.addEntryPoint(project.fileAt(entry));
  const isCounted = ({ kind, filePath }: Item): boolean =>
    requiredKindsOf(project.ruleSetOf(filePath)).includes(kind);
  return api.items.filter(isCounted).map((item) => ({ ...item, package: name }));
}

function coverageOf(subjects: Subject[], project: Project): Coverage {
  const names = subjects.flatMap(({ name }) => name ?? []);
  if (names.length === subjects.length) {
    return { items: subjects.flatMap((subject) => itemsOf(subject, project)), packages: names };
  }
  return { items: subjects.flatMap(({ entries }) => itemsOf({ entries }, project)) };
}

/** `tsdoc-kit coverage`. */
export const coverage = defineCommand({
  name: 'coverage',
  operands: 'entries',
  description: 'Tells which parts of the public API have no doc comment.',
  flags: {
    min: percentFlag('Fail if less than this share is documented.'),
    format: choiceFlag('How to print the result', coverageFormats),
    config: configFlag,
  },
  run({ min = 0, format = 'stylish', config }, paths) {
    const project = new Project(loadConfig(config));
    const result = coverageOf(subjectsAt(paths, project), project);
    print(coverageFormats[format](result));

    const share = shareOf(result.items);
    if (share.total === 0) printAside('The entry points export nothing that can be counted.\n');
    const complaints = project.unreadable
      .filter(({ realPath }) => installedFolderOf(realPath) === installedFolderOf(project.subject!.realPath))
      .map(({ filePath, failure }) => `${relativePath(filePath)} is not counted. ${failure!.message}`);
    if (share.documented * 100 < min * share.total)
      complaints.push(`${percentOf(share)} is less than --min ${min}.`);
    for (const complaint of complaints) printAside(`${printable(complaint)}\n`);
    return complaints.length > 0 ? 1 : 0;
  },
});
