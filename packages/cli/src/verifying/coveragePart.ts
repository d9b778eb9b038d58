import { Failure, type Workspace } from '@tsdoc-kit/workspace';
import { quoted } from '../coverage/conditions.js';
import { countCoverage } from '../coverage/countCoverage.js';
import { percentOf, placeOf, shareOf } from '../coverage/Coverage.js';
import { configuredShortfallsOf } from '../coverage/minimum.js';
import { counted, listed } from '../output/terminal.js';
import type { Part } from './Part.js';

function counting({ modules, configuration }: Workspace): Part {
  const count = countCoverage([], modules);
  const { gaps } = count;
  const share = shareOf(count.items);
  const uncounted =
    gaps.length > 0 ? `, and what is at ${listed([...new Set(gaps.map(placeOf))])} is not counted` : '';
  const more = share.documented < share.total || gaps.length > 0 ? '; "tsdoc-kit coverage" tells more' : '';
  const line = `Coverage: ${percentOf(share)}, ${share.documented} of ${counted(share.total, 'item')}${uncounted}${more}.`;
  const further = gaps.flatMap(({ exports = [] }) => exports);
  const notes =
    further.length > 0 ? [`Not counted: ${quoted(further)}, which only other conditions export.`] : [];
  const shortfalls = configuredShortfallsOf(count, configuration);
  return { lines: [line, ...notes, ...shortfalls], status: shortfalls.length > 0 ? 1 : 0 };
}

/** Counts the public API of the working folder, unless the run is about some paths. */
export function coveragePart(workspace: Workspace, paths: string[]): Part {
  const { coverage } = workspace.configuration.config;
  if (coverage === false) return { lines: ['Coverage: turned off in tsdoc-kit.json.'], status: 0 };
  if (paths.length > 0) return { lines: ['Coverage: left out, since paths are named.'], status: 0 };
  try {
    return counting(workspace);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return {
      lines: `Coverage: not counted. ${error.message}`.split('\n'),
      status: coverage ? 2 : 0,
      undone: ['coverage was not counted'],
    };
  }
}
