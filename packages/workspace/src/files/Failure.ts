import { getSystemErrorMap } from 'node:util';
import { nearestName } from '@tsdoc-kit/tsdoc/internal';

const MOST_LISTED_NAMES = 20;

/**
 * The job cannot be done, for a reason that the user can mend. It is shown without a stack, and the status
 * is 2.
 */
export class Failure extends Error {}

/** Says that a name is not `what` it has to be, and offers the nearest right one or else lists them. */
export function unknownName(written: string, what: string, names: readonly string[]): string {
  const found = `${JSON.stringify(written)} is not ${what}`;
  const nearest = nearestName(written, names) ?? names.find((name) => name.endsWith(`/${written}`));
  if (nearest) return `${found}; did you mean "${nearest}"?`;
  const isListable = names.length > 0 && names.length <= MOST_LISTED_NAMES;
  return isListable ? `${found}; choose from ${names.join(', ')}.` : `${found}.`;
}

/** Why the system refused, in its own words: "permission denied". */
export function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
