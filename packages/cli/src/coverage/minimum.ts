import path from 'node:path';
import { type Config, CONFIG_NAME, type Configuration } from '@tsdoc-kit/workspace';
import { counted, shownPath } from '../output/terminal.js';
import type { Count } from './countCoverage.js';
import { type Coverage, percentOf, shareOf } from './Coverage.js';

/** How some coverage falls short of a minimum, which `source` has set. */
export function shortfallsOf({ items, gaps }: Coverage, min: number, source: string): string[] {
  const share = shareOf(items);
  const open = gaps.filter(({ isExcused }) => !isExcused).length;
  return [
    ...(share.documented * 100 < min * share.total ? [`${percentOf(share)} is less than ${source}.`] : []),
    ...(open > 0
      ? [`With ${counted(open, 'part')} of the API not counted, ${source} is not confirmed.`]
      : []),
  ];
}

/**
 * The same for `coverage.min`: the working folder's holds for the whole, and a package's own for that
 * package.
 */
export function configuredShortfallsOf(count: Count, configuration: Configuration): string[] {
  function under({ coverage, folder }: Config, counts: Coverage): string[] {
    if (!coverage || coverage.min === undefined) return [];
    const name = shownPath(path.join(folder, CONFIG_NAME));
    return shortfallsOf(counts, coverage.min, `the minimum of ${coverage.min}% in ${name}`);
  }
  const ofPackages = Array.from(count.byFolder, ([folder, part]) => {
    const config = configuration.configIn(folder);
    return config.folder === configuration.config.folder ? [] : under(config, part);
  });
  return [...under(configuration.config, count), ...ofPackages.flat()];
}
