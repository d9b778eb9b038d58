import { nearestName } from '@tsdoc-kit/tsdoc/internal';

const MAX_QUOTED_LENGTH = 200;

/** A user's text in quotes, on one line and cut to a readable length. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);
}

/** A question that offers the one of `names` that `found` most resembles, if any is close. */
export function didYouMean(found: string, names: Iterable<string>): string | undefined {
  const meant = nearestName(found, names);
  return meant && `Did you mean ${quote(meant)}?`;
}
