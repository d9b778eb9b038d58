import path from 'node:path';
import { groupBy } from '@tsdoc-kit/rules';
import { type Configuration, isPage } from '@tsdoc-kit/workspace';
import type { Collection } from '../../../engine/src/checks/examples.js';
import type { Example } from '../../../examples/src/finding/Example.js';
import { arrowsIn } from '../../../examples/src/syntax/remarks.js';
import { counted } from '../output/terminal.js';
import type { ExampleRun } from './examples.js';
import type { Part } from './Part.js';

/** A monorepo without a compiler would say so for each package. */
const MOST_CAUSES = 3;

function failureLinesOf({ failures }: ExampleRun): string[] {
  const causes = [...groupBy(failures, ([{ message }]) => message)].map(([message, group]) => {
    const { length } = group.flatMap(([, examples]) => examples);
    return `${counted(length, 'example')} not type-checked. ${message}`;
  });
  const more = causes.length - MOST_CAUSES;
  return [
    ...causes.slice(0, MOST_CAUSES),
    ...(more > 0 ? [`The same goes for the examples of ${counted(more, 'more project')}.`] : []),
  ].flatMap((cause) => cause.split('\n'));
}

/**
 * What the summary of `verify` says about examples. `turnedOff` counts the files whose configuration wants
 * none.
 */
export function examplesPart(
  run: ExampleRun,
  { wanted, ignored, results }: Collection,
  configuration: Configuration,
  turnedOff: number,
): Part {
  if (turnedOff > 0 && results.size === 0)
    return { lines: ['Examples: turned off in tsdoc-kit.json.'], status: 0 };
  const lost = [...run.failures.values()].flat();
  const causes = failureLinesOf(run);
  const first =
    lost.length > 0 && lost.length === wanted.size
      ? causes.shift()
      : wanted.size + ignored > 0
        ? `${run.counts}.`
        : 'none found.';
  const arrows =
    run.notes.length > 0 ? 0 : [...wanted.keys()].reduce((sum, { code }) => sum + arrowsIn(code), 0);
  const pages = [...results.keys()].filter(isPage).length;
  const lines = [
    `Examples${pages > 0 ? `, with those of ${counted(pages, 'page')}` : ''}: ${first}`,
    ...causes,
    ...(turnedOff > 0 ? [`They are turned off for ${counted(turnedOff, 'file')}.`] : []),
    ...(wanted.size > 0 ? run.notes : []),
    ...(arrows > 0
      ? [`They claim ${counted(arrows, 'result')}, which --run checks by running your code.`]
      : []),
  ];
  const isAskedFor = ({ file }: Example): boolean =>
    !!(configuration.configIn(path.dirname(file.path)).examples ?? configuration.config.examples);
  return { lines, status: lost.some(isAskedFor) ? 2 : 0 };
}
