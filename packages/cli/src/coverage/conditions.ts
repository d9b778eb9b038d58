// One file is counted for each subpath. This names what the other conditions of `exports` offer besides.
import { groupBy } from '@tsdoc-kit/rules';
import {
  FurtherExports,
  type Gap,
  type Modules,
  type Package,
  type PublicApi,
  type Variant,
} from '@tsdoc-kit/workspace';
import { listed } from '../output/terminal.js';
import { gapsIn } from './manifestGaps.js';

/** Some names in a sentence, each once. */
export function quoted(names: string[]): string {
  return listed([...new Set(names)].map((name) => `"${name}"`));
}

/** The gaps for the other conditions of a package. They are excused, since no comment would close them. */
export function conditionGapsOf(home: Package, { items }: PublicApi, modules: Modules): Gap[] {
  const further = new FurtherExports(items, modules);
  const compared = modules.resolver.entryPoints
    .variantsOf(home)
    .map((one) => ({ ...one, ...further.of(one) }));
  const gapAt = gapsIn(home, modules);

  function gapFor(group: Variant[], predicate: string): Gap {
    const [{ subpath, target }] = group;
    const message = `Under ${quoted(group.map(({ condition }) => condition))}, "${subpath}" ${predicate}`;
    return { ...gapAt(target, message, true), cause: 'condition' };
  }
  const bySubpath = (some: typeof compared): (typeof compared)[] => [
    ...groupBy(some, ({ subpath }) => subpath).values(),
  ];

  const wider = bySubpath(compared.filter(({ names }) => names.length > 0)).map((group) => {
    const exports = [...new Set(group.flatMap(({ names }) => names))];
    return { ...gapFor(group, `also exports ${quoted(exports)}.`), exports };
  });
  // Another format is taken to come from the same source, unless its text shows further exports.
  const unlisted = bySubpath(compared.filter(({ isOpen, isFormat }) => isOpen && !isFormat)).map((group) => {
    const targets = quoted(group.map(({ target }) => target));
    return gapFor(group, `may export more: the exports of ${targets} cannot be listed.`);
  });
  return [...wider, ...unlisted];
}
