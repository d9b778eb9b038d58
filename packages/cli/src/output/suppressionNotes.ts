import type { SuppressionUse } from '@tsdoc-kit/engine';
import { counted, shownPath } from './terminal.js';

/**
 * Sentences on what the suppressions hide, and on those that are not needed, which `isUpdated` has removed.
 */
export function suppressionNotesOn({ files, unneeded }: SuppressionUse, isUpdated: boolean): string[] {
  const hiding = files.map(
    ({ path, hidden, isRaised }) =>
      `${shownPath(path)} ${isRaised ? 'now ' : ''}suppresses ${counted(hidden, 'error')}.`,
  );
  if (unneeded === 0) return hiding;
  const count = counted(unneeded, 'suppression');
  return [
    ...hiding,
    isUpdated
      ? `Removed ${count} that nothing needs any more.`
      : `Nothing needs ${count} any more; --prune-suppressions removes ${unneeded > 1 ? 'them' : 'it'}.`,
  ];
}
