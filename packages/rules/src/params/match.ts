import type { Parameter, ParameterList } from './declared.js';
import type { Entry } from './documented.js';

/** How the names in a comment line up with a signature. */
export interface Match {
  /** For each entry that has one, the index of its parameter. */
  indices: Map<Entry, number>;
  /** Entries that name nothing in the signature. */
  unknown: Entry[];
  /** Entries whose name an earlier one has. */
  repeats: Entry[];
  /** The named parameters that no entry describes. */
  undescribed: Parameter[];
  /** For an unknown name, the undescribed parameter in its place, where the two lists are equally long. */
  successors: Map<string, string>;
  /** Whether some entry speaks for another signature, so that this one is not meant to be complete. */
  isLoose: boolean;
}

/**
 * Pairs entries with parameters: by name first, then each spare name with the next destructured parameter.
 */
export function match(entries: Entry[], list: ParameterList): Match {
  const { parameters } = list;
  const indexByName = new Map<string | undefined, number>();
  parameters.forEach(({ parts }, index) => parts.forEach((part) => indexByName.set(part, index)));
  // An underscore marks a parameter as unused, which is of no concern to callers.
  parameters.forEach(({ name }, index) => indexByName.set(name?.replace(/^_/, ''), index));
  parameters.forEach(({ name }, index) => indexByName.set(name, index));

  const described = new Set(entries.map(({ root }) => indexByName.get(root)));
  const destructured = parameters.flatMap(({ name }, index) => (name === undefined ? index : []));
  // One that is described by its properties can still be given a name, once the others have theirs.
  const nameless = destructured.sort((a, b) => +described.has(b) - +described.has(a) || b - a);

  const result: Match = {
    indices: new Map(),
    unknown: [],
    repeats: [],
    undescribed: [],
    successors: new Map(),
    isLoose: false,
  };
  const names = new Set<string>();
  for (const entry of entries) {
    const index = indexByName.get(entry.root) ?? nameless.pop();
    if (index !== undefined) {
      indexByName.set(entry.root, index);
      described.add(index);
      result.indices.set(entry, index);
    }
    if (index === undefined && !list.allows(entry.root)) result.unknown.push(entry);
    else if (names.has(entry.name)) result.repeats.push(entry);
    else if (index === undefined) result.isLoose = true;
    names.add(entry.name);
  }
  result.undescribed = parameters.filter(({ name }, index) => name !== undefined && !described.has(index));
  if (result.unknown.length > 0)
    result.successors = successorsOf(entries, parameters, new Set(result.undescribed));
  return result;
}

function successorsOf(
  entries: Entry[],
  parameters: Parameter[],
  undescribed: Set<Parameter>,
): Map<string, string> {
  const roots = [...new Set(entries.map(({ root }) => root))];
  const places = parameters.filter((parameter) => parameter.name !== 'this' || !undescribed.has(parameter));
  if (roots.length !== places.length) return new Map();
  return new Map(
    places.flatMap((place, index) => (undescribed.has(place) ? [[roots[index], place.name!]] : [])),
  );
}
