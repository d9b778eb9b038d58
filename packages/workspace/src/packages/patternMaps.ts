// `exports`, `imports` and the `paths` of a tsconfig all lead from a name, or a pattern with a star, to targets.

/** What the star of a pattern stands for in a name. A pattern without one fits only itself. */
export function starIn(name: string, pattern: string): string | undefined {
  const index = pattern.indexOf('*');
  if (index < 0) return name === pattern ? '' : undefined;
  const [start, end] = [pattern.slice(0, index), pattern.slice(index + 1)];
  const fits = name.length >= start.length + end.length && name.startsWith(start) && name.endsWith(end);
  return fits ? name.slice(start.length, name.length - end.length) : undefined;
}

/** The key that speaks for a name: the name itself, or else the pattern with the longest start. */
export function keyFor(name: string, map: ReadonlyMap<string, unknown>): string | undefined {
  if (map.has(name)) return name;
  return [...map.keys()]
    .filter((key) => starIn(name, key) !== undefined)
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length)[0];
}

/** Where a name leads. */
export function targetsFor(name: string, map: ReadonlyMap<string, string[]>): string[] {
  const key = keyFor(name, map);
  if (key === undefined) return [];
  return map.get(key)!.map((target) => (key === name ? target : target.split('*').join(starIn(name, key))));
}
