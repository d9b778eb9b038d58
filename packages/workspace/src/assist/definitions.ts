import { commentAround, namePlaceOf, placeOf, referencesIn, resolve, targetsOf } from '@tsdoc-kit/rules';
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import type { FileView } from './FileView.js';

/** Where something is declared: the name in a file's text, or the start of a module. */
export interface Definition extends Range {
  filePath: string;
  text: string;
}

/** Where the target of a link or of `{@inheritDoc}` is declared, up to the name that an offset lies in. */
export function definitionsAt({ file, model, viewpoint }: FileView, offset: number): Definition[] {
  const comment = commentAround(file, offset);
  const reference =
    comment &&
    referencesIn(comment).find(({ textRange }) => textRange!.pos <= offset && offset <= textRange!.end);
  if (!reference) return [];
  const { packageName, importPath } = reference;
  const memberReferences = reference.memberReferences.filter(
    ({ textRange }, index) => index === 0 || textRange!.pos < offset,
  );
  const [path, scope] = [{ packageName, importPath, memberReferences }, model.scopeAt(placeOf(comment))];
  const [targets, resolution] = [targetsOf(path, scope), resolve(path, scope)];
  const declared = (typeof targets === 'string' ? [] : targets).flatMap(({ site }) =>
    site ? { filePath: site.file.path, text: site.file.text, ...namePlaceOf(site.file, site.node) } : [],
  );
  const modules = (resolution?.status === 'found' ? resolution.entities : []).flatMap(
    (entity) => viewpoint.moduleBehind(entity) ?? [],
  );
  return [...declared, ...modules.map(({ path, text }) => ({ filePath: path, text, pos: 0, end: 0 }))];
}
