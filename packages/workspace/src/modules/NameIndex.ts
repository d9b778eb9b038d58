import { isJavaScriptFile } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { ASSIGNED } from './outline.js';
import type { Step } from './origins.js';
import type { ProjectFile } from './ProjectFile.js';
import type { Reach } from './reach.js';

/** A name, unless it is the target of an inline tag. */
const UNLINKED_WORD = /(?<![\p{ID_Continue}$]|\{@\w{1,20} )[\p{ID_Continue}$]+/gu;

function append<Item>(lists: Map<string, Item[]>, name: string, item: Item): void {
  const list = lists.get(name);
  if (list) list.push(item);
  else lists.set(name, [item]);
}

/** Which of some files export or declare each name. */
export class NameIndex {
  private readonly reach: Reach;
  private readonly exports = new Map<string, Step[]>();
  private readonly sharers = new Map<string, ProjectFile[]>();
  /** The files whose outlines do not tell all that they declare. */
  private readonly opaque: ProjectFile[] = [];
  private knownOpaqueWords: Set<string> | undefined;

  constructor(reach: Reach) {
    this.reach = reach;
    for (const file of reach.files) {
      const { outline } = file;
      if (!outline || (outline.isOpen && isJavaScriptFile(file.realPath))) this.opaque.push(file);
      for (const name of outline?.shared ?? []) append(this.sharers, name, file);
      for (const [name, [target]] of outline?.exports ?? []) {
        const declaredName = (name === 'default' || name === ASSIGNED) && 'local' in target && target.local;
        append(this.exports, declaredName || name, { file, name });
      }
    }
  }

  /** The exports of a name. A default export goes by the name of its declaration. */
  exportsNamed(name: string): Step[] {
    return this.exports.get(name) ?? [];
  }

  /** The files that declare a name globally or in a `declare module`. */
  sharersOf(name: string): ProjectFile[] {
    return this.sharers.get(name) ?? [];
  }

  /** Whether a name may be declared where the index cannot see. */
  mayLack(name: string): boolean {
    const { isOpen, unresolvedNames } = this.reach;
    return isOpen || !!unresolvedNames?.has(name) || this.opaqueWords.has(name);
  }

  private get opaqueWords(): Set<string> {
    return (this.knownOpaqueWords ??= new Set(
      this.opaque.flatMap(({ text }) => text.match(UNLINKED_WORD) ?? []),
    ));
  }
}
