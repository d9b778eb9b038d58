import { allRules, type Kind } from '@tsdoc-kit/rules';
import {
  installedFolderOf,
  type Module,
  type Modules,
  relativePath,
  type RuleSet,
  type Unreadable,
  Workspace,
} from '@tsdoc-kit/workspace';
import { defineCommand } from '../arguments/Command.js';
import { choiceFlag, configFlag, percentFlag } from '../arguments/flags.js';
import { type Coverage, type Item, percentOf, shareOf } from '../coverage/Coverage.js';
import { coverageFormats } from '../coverage/formats.js';
import { PublicApi } from '../coverage/PublicApi.js';
import { type Subject, subjectsAt } from '../coverage/subjects.js';
import { print, printable, printAside } from '../output/terminal.js';

/** The kinds of declaration that `require-doc` asks a comment of, whether it is on or not. */
function requiredKindsOf(ruleSet: RuleSet): Kind[] {
  const ruleId = 'tsdoc/require-doc';
  const options = { ...allRules.get(ruleId)!.defaults, ...ruleSet.rules.get(ruleId)?.options };
  return options.kinds as Kind[];
}

function itemsOf({ name, entries }: Subject, modules: Modules): Item[] {
  const api = new PublicApi();
  for (const entry of entries) api.addEntryPoint(modules.at(entry));
  const isCounted = ({ kind, filePath }: Item): boolean =>
    requiredKindsOf(modules.configuration.ruleSetOf(filePath)).includes(kind);
  return api.items.filter(isCounted).map((item) => ({ ...item, package: name }));
}

function coverageOf(subjects: Subject[], modules: Modules): Coverage {
  const names = subjects.flatMap(({ name }) => name ?? []);
  if (names.length === subjects.length) {
    return { items: subjects.flatMap((subject) => itemsOf(subject, modules)), packages: names };
  }
  return { items: subjects.flatMap(({ entries }) => itemsOf({ entries }, modules)) };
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
    const { modules } = new Workspace({ folder: process.cwd(), configPath: config });
    const unreadable = new Map<Module, Unreadable>();
    modules.onUnreadable = (module, cause) => unreadable.set(module, cause);
    const subjects = subjectsAt(paths, modules);
    const result = coverageOf(subjects, modules);
    print(coverageFormats[format](result));

    const share = shareOf(result.items);
    if (share.total === 0) printAside('The entry points export nothing that can be counted.\n');
    const homes = subjects.flatMap(({ entries }) =>
      entries.map((entry) => installedFolderOf(modules.at(entry).path)),
    );
    const complaints = [...unreadable]
      .filter(([{ path }]) => homes.includes(installedFolderOf(path)))
      .map(([{ path }, { message }]) => `${relativePath(path)} is not counted. ${message}`);
    if (share.documented * 100 < min * share.total)
      complaints.push(`${percentOf(share)} is less than --min ${min}.`);
    for (const complaint of complaints) printAside(`${printable(complaint)}\n`);
    return complaints.length > 0 ? 1 : 0;
  },
});
