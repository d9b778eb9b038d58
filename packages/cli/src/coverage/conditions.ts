// One file is counted for each subpath. This names what the other conditions of `exports` offer besides.
import { groupBy } from '@tsdoc-kit/rules';
import { FurtherExports, type Gap, type Modules, type Package, type PublicApi } from '@tsdoc-kit/workspace';
import { listed } from '../output/terminal.js';
import { gapsIn } from './manifestGaps.js';

function quoted(names: string[]): string {
  return listed([...new Set(names)].map((name) => `"${name}"`));
}

/** The gaps for the other conditions of a package. They are excused, since no comment would close them. */
export function conditionGapsOf(home: Package, { items }: PublicApi, modules: Modules): Gap[] {
  const { entryPoints } = modules.resolver;
  const gapAt = gapsIn(home, modules);
  const further = new FurtherExports(items);
  const entries = new Map(entryPoints.of(home).map(({ subpath, filePath }) => [subpath, filePath]));

  return [...groupBy(entryPoints.variantsOf(home), ({ subpath }) => subpath)].flatMap(
    ([subpath, variants]) => {
      const entryPath = entries.get(subpath);
      const entry = entryPath === undefined ? undefined : modules.at(entryPath);
      const compared = variants.map((variant) => ({
        ...variant,
        ...(variant.filePath ? further.of(modules.at(variant.filePath), entry) : { names: [], isOpen: true }),
      }));
      const gapFor = (group: typeof compared, predicate: string): Gap => {
        const message = `Under ${quoted(group.map(({ condition }) => condition))}, "${subpath}" ${predicate}`;
        return { ...gapAt(group[0].target, message, true), cause: 'condition' };
      };

      const wider = compared.filter(({ names }) => names.length > 0);
      const exports = [...new Set(wider.flatMap(({ names }) => names))];
      const open = compared.filter(({ isOpen }) => isOpen);
      const targets = quoted(open.map(({ target }) => target));
      return [
        ...(wider.length > 0 ? [{ ...gapFor(wider, `also exports ${quoted(exports)}.`), exports }] : []),
        ...(open.length > 0
          ? [gapFor(open, `may export more: the exports of ${targets} cannot be listed.`)]
          : []),
      ];
    },
  );
}
