// What the summary of `declarations` says.
import type { CommentSummary, DeclarationResult, ExportAdvice, LeftOut } from '@tsdoc-kit/declarations';
import { noteOnPaths, notesOn } from './leftOut.js';
import { counted, listed, shownPath } from './terminal.js';

function commentNotesOn(
  { inherited, cleaned, nameless, missingPackages, unmatched }: CommentSummary,
  isDone: boolean,
): string[] {
  const [written, removed] = isDone ? ['written into', 'removed from'] : ['to write into', 'to remove from'];
  const packages = listed([...new Set(missingPackages)].sort());
  return [
    `Inherited text ${written} ${counted(inherited, 'comment')}, and private remarks ${removed} ${cleaned}.`,
    missingPackages.length > 0 &&
      `Left ${counted(missingPackages.length, 'tag')} to inherit from what is not installed: ${packages}.`,
    nameless > 0 &&
      `Left ${counted(nameless, 'tag')} without a target; on a member, editors show the text of its base.`,
    ...noteOnPaths(
      unmatched,
      'file',
      (count) => `Inherited text may be out of date in ${count} whose comments do not match the source`,
    ),
  ].filter((note) => note !== false);
}

function leftOutNotesOn({ deadEnds = [], tracked, barePackages, links, repositories }: LeftOut): string[] {
  const imports = listed(
    deadEnds.map(({ specifier, importer }) => `"${specifier}" in ${shownPath(importer)}`),
  );
  const onImports = `Found no declarations behind ${counted(deadEnds.length, 'import')}; name the folder of the build to take in all its files: ${imports}.`;
  return [
    ...(deadEnds.length > 0 ? [onImports] : []),
    ...noteOnPaths(
      tracked,
      'file',
      (count) => `Left ${count} that Git tracks, as only a run with a path writes those`,
    ),
    ...noteOnPaths(
      barePackages,
      'package',
      (count) => `Left ${count} whose entry points lead to no declarations`,
    ),
    ...noteOnPaths(
      links,
      'file',
      (count) => `Left ${count} whose link leads to a source or an installed package`,
    ),
    ...notesOn({ repositories }),
  ];
}

function exportLinesOf({ manifestPath, entries, takenKeys }: ExportAdvice): string[] {
  const taken = listed(takenKeys.map((key) => `"${key}"`));
  const caution = takenKeys.length > 0 ? `, which has its own ${taken} (rename one, or it is replaced)` : '';
  const lines = entries.map(
    ({ key, value }) =>
      `  ${JSON.stringify(key)}: ${JSON.stringify(value, undefined, 1).replace(/\n */g, ' ')}`,
  );
  return [
    `To offer the levels, put these into "exports" of ${shownPath(manifestPath)}${caution}:`,
    ...lines.join(',\n').split('\n'),
  ];
}

/** The lines after the problems. Unless `isDone`, they say what a run would do. */
export function declarationNotesOn(
  { comments, correctedMaps, leftOut, exportAdvice }: DeclarationResult,
  isDone: boolean,
): string[] {
  return [
    ...commentNotesOn(comments, isDone),
    ...noteOnPaths(correctedMaps, 'map', (count) => `Brought ${count} up to date`),
    ...leftOutNotesOn(leftOut),
    ...exportAdvice.flatMap(exportLinesOf),
  ];
}
