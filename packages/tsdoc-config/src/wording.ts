const MAX_QUOTED_LENGTH = 200;

/** A user's text in quotes, on one line and cut to a readable length. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(from[i] !== to[j])));
    }
    row = next;
  }
  return row[to.length];
}

/** A question that offers the one of `names` that `found` most resembles, if any is close. */
export function didYouMean(found: string, names: Iterable<string>): string | undefined {
  if (found.length > 64) return undefined;
  let best: string | undefined;
  let limit = Math.min(3, Math.ceil(found.length / 3));
  for (const name of names) {
    if (Math.abs(name.length - found.length) > limit) continue;
    const distance = editDistance(found.toLowerCase(), name.toLowerCase());
    if (distance > limit) continue;
    best = name;
    limit = distance - 1;
  }
  return best && `Did you mean ${quote(best)}?`;
}
