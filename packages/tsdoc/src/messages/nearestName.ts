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

/** The known name that `written` is most likely a slip for, if any is close. Letter case is ignored. */
export function nearestName(written: string, knownNames: Iterable<string>): string | undefined {
  const lowerCase = written.toLowerCase();
  const letters = lowerCase.split('');
  let nearest: string | undefined;
  let mostEdits = written.length > 7 ? 2 : 1;
  for (const known of knownNames) {
    if (Math.abs(known.length - written.length) > mostEdits) continue;
    const candidate = known.toLowerCase();
    // Each letter that the candidate lacks takes an edit, and counting those is much quicker.
    if (letters.filter((letter) => !candidate.includes(letter)).length > mostEdits) continue;
    const edits = editDistance(lowerCase, candidate);
    if (edits <= mostEdits) [nearest, mostEdits] = [known, edits - 1];
  }
  return nearest;
}
