/** Keeps the time linear where thousands of wrong names meet thousands of right ones. */
const MOST_CANDIDATES = 200;

/** The name that `written` is probably a slip for: it differs in case, underscores or one short stretch. */
export function likelyName(written: string, names: Iterable<string>): string | undefined {
  const plain = plainForm(written);
  let likely: string | undefined;
  let mostChanged = plain.length > 3 ? 2 : plain.length > 2 ? 1 : 0;
  let seen = 0;
  for (const name of names) {
    if (seen++ === MOST_CANDIDATES) break;
    const changed = changedLength(plain, plainForm(name));
    if (changed <= mostChanged && name !== written) [likely, mostChanged] = [name, changed - 1];
  }
  return likely;
}

function plainForm(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** The length of what lies between the start and the end that two names share. */
function changedLength(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return Math.max(a.length, b.length) - start - end;
}
