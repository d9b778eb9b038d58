// These keep the time linear where thousands of wrong names meet thousands of right ones.
const MOST_CANDIDATES = 300;
const LONGEST_NAME = 64;

/** The number of insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = previous[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swapped = isSwap ? older[column - 2] + 1 : replaced;
      current.push(Math.min(replaced, swapped, previous[column] + 1, current[column - 1] + 1));
    }
    older = previous;
    previous = current;
  }
  return previous[b.length];
}

const plainForm = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** `@noInheritDoc` is no slip for `@inheritDoc`, nor `unlock` for `lock`. */
function areOpposites(...names: [string, string]): boolean {
  const [short, long] = names.map((name) => name.replace('@', '')).sort((a, b) => a.length - b.length);
  return long.endsWith(short) && /^(?:no[nt]?|un|i[mn]|de|dis)$/.test(long.slice(0, -short.length));
}

/** A longer name can take more slips before it turns into another word. */
function editsAllowedIn({ length }: string): number {
  return length < 3 ? 0 : length < 8 ? 1 : length < 14 ? 2 : 3;
}

/**
 * The answer to "Did you mean …?": the other name that `written` is most likely a slip for, if any is close.
 * Letter case and underscores are ignored, and of equally close names the first wins.
 */
export function nearestName(written: string, knownNames: Iterable<string>): string | undefined {
  if (written.length > LONGEST_NAME) return undefined;
  const plain = plainForm(written);
  const letters = plain.split('');
  let nearest: string | undefined;
  let mostEdits = editsAllowedIn(plain);
  let seen = 0;
  for (const known of knownNames) {
    if (seen++ === MOST_CANDIDATES) break;
    if (known === written || known.length > LONGEST_NAME) continue;
    const candidate = plainForm(known);
    if (Math.abs(candidate.length - plain.length) > mostEdits) continue;
    // Each letter that the candidate lacks takes an edit, and counting those is much quicker.
    if (letters.filter((letter) => !candidate.includes(letter)).length > mostEdits) continue;
    const edits = editDistance(plain, candidate);
    if (edits <= mostEdits && !areOpposites(plain, candidate)) [nearest, mostEdits] = [known, edits - 1];
  }
  return nearest;
}
