import type { DocBlockTag, DocComment } from '@tsdoc-kit/tsdoc';
import { memoize } from '../collections/memoize.js';
import type { SourceComment } from '../comments/SourceComment.js';
import { type Declaration, type Entity, type Sort, visibleDeclarations } from '../model/model.js';

/** How far a declaration is released. */
export type ReleaseLevel = NonNullable<DocComment['releaseTag']>;

const RANKS: Record<ReleaseLevel, number> = { internal: 0, alpha: 1, beta: 2, public: 3 };
const LEVELS_BY_TAG: Partial<Record<string, ReleaseLevel>> = {
  '@INTERNAL': 'internal',
  '@ALPHA': 'alpha',
  '@BETA': 'beta',
  '@PUBLIC': 'public',
};

/** The level that a modifier gives, if it is a release tag. */
export function levelOfTag(tag: DocBlockTag): ReleaseLevel | undefined {
  return LEVELS_BY_TAG[(tag.configuration.tryResolveTag(tag.tagName) ?? tag).tagNameWithUpperCase];
}

/**
 * The level that a comment gives. `@experimental` counts as `@beta` only where no release tag says otherwise.
 */
function levelOfDoc(docComment: DocComment | undefined): ReleaseLevel | undefined {
  const level = docComment?.releaseTag;
  if (level !== 'beta') return level;
  const written = docComment!.modifierTagSet.nodes.map(levelOfTag);
  return written.includes('public') && !written.includes('beta') ? 'public' : level;
}

/** The level that a comment of the file gives. */
export function levelIn(comment: SourceComment | undefined): ReleaseLevel | undefined {
  return levelOfDoc(comment?.lenient.docComment);
}

/** Whether `a` is released to fewer people than `b`. */
export function isLessPublic(a: ReleaseLevel, b: ReleaseLevel): boolean {
  return RANKS[a] < RANKS[b];
}

/** The least public of the tags on a declaration and on those around it. */
export function levelOf(declaration: Declaration): ReleaseLevel | undefined {
  let least: ReleaseLevel | undefined;
  for (let outer: Declaration | undefined = declaration; outer; outer = outer.container()) {
    const level = levelOfDoc(outer.doc()?.docComment) ?? levelOfDoc(outer.exportComment());
    if (level && (!least || isLessPublic(level, least))) least = level;
  }
  return least;
}

const SORTS: Record<'type' | 'value', ReadonlySet<Sort>> = {
  type: new Set(['class', 'enum', 'interface', 'type', 'other']),
  value: new Set(['class', 'enum', 'function', 'namespace', 'variable', 'other']),
};

/**
 * The most public level among the declarations of a type or a value; none if one of them has no trusted tag.
 */
export const levelOfEntity = {
  type: memoize((entity: Entity) => mostPublicLevel(entity, 'type')),
  value: memoize((entity: Entity) => mostPublicLevel(entity, 'value')),
};

function mostPublicLevel(entity: Entity, meaning: 'type' | 'value'): ReleaseLevel | undefined {
  let most: ReleaseLevel | undefined;
  for (const declaration of visibleDeclarations(entity)) {
    if (!SORTS[meaning].has(declaration.sort)) continue;
    const level = declaration.isForeign() ? undefined : levelOf(declaration);
    if (!level) return undefined;
    if (!most || isLessPublic(most, level)) most = level;
  }
  return most;
}
