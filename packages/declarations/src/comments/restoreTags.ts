import { commentsOf, edited, type SourceComment } from '@tsdoc-kit/rules';
import type { Module } from '@tsdoc-kit/workspace';
import type { Plan } from '../plan/Plan.js';
import { sourceCommentsFor } from './sourceComments.js';

/**
 * Puts unsaved texts over some files, with the tags that earlier runs have replaced. A run then gives what it
 * would after a full build.
 *
 * @returns For each such file, its comments as they are on the disk, and the paths of the `selected` files
 * whose comments do not match their sources.
 */
export function restoreTags(
  all: Set<Module>,
  selected: Set<Module>,
  plan: Plan,
): { onDisk: Map<Module, readonly SourceComment[]>; unmatched: string[] } {
  const onDisk = new Map<Module, readonly SourceComment[]>();
  const unmatched: string[] = [];
  const restored = new Map<Module, string>();
  for (const module of all) {
    const { texts, hasUnmatched } = sourceCommentsFor(module);
    if (hasUnmatched && selected.has(module)) unmatched.push(module.path);
    if (texts.size === 0) continue;
    // A planned file reads its file when it is made, and needs the text on the disk.
    if (selected.has(module)) plan.at(module.path);
    const [{ file }] = texts.keys();
    const edits = Array.from(texts, ([{ token }, text]) => ({ pos: token.pos, end: token.end, text }));
    edits.sort((a, b) => a.pos - b.pos);
    restored.set(module, edited(file.text, { pos: 0, end: file.text.length }, edits));
    onDisk.set(module, commentsOf(file));
  }
  for (const [module, text] of restored) module.modules.files.setUnsaved(module.path, text);
  return { onDisk, unmatched };
}
