import { memoize } from '../collections/memoize.js';
import type { Doc, Model } from '../model/model.js';
import { resolve } from './resolve.js';

/** They are kept for one linted file, since a host may read the others anew for the next. */
const verdictsIn = memoize<Model, [], Map<Doc, boolean>>(() => new Map());

/** The comment that an `{@inheritDoc}` copies from, if there is no doubt which that is. */
function certainSourceOf({ docComment, scope }: Doc): Doc | undefined {
  const reference = docComment.inheritDocTag?.declarationReference;
  const resolution = reference && resolve(reference, scope);
  if (resolution?.status !== 'found' || resolution.declarations.length !== 1) return undefined;
  // On a member, a bare name that only the members around it have may be meant for another file's export.
  const [first, ...others] = reference!.memberReferences;
  const isBare = others.length === 0 && !reference!.packageName && !reference!.importPath;
  const source = resolution.declarations[0].doc();
  const isInDoubt =
    isBare &&
    source?.docComment === docComment &&
    scope.visible(first.memberIdentifier!.identifier).length === 0;
  return isInDoubt ? undefined : source;
}

/** Whether following `{@inheritDoc}` from a comment leads back to it. Each comment is followed once. */
export function inheritsFromItself(start: Doc, model: Model): boolean {
  const verdicts = verdictsIn(model);
  const path = new Map<Doc, number>();
  let doc: Doc | undefined = start;
  for (; doc && !verdicts.has(doc) && !path.has(doc); doc = certainSourceOf(doc)) path.set(doc, path.size);
  const cycleStart = (doc && path.get(doc)) ?? Infinity;
  for (const [visited, index] of path) verdicts.set(visited, index >= cycleStart);
  return verdicts.get(start)!;
}
