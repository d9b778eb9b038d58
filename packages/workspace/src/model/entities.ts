// From the places that outlines lead to, to the entities that the rules read.
import { type Entity, type FileEntity, type Found, memoize } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { exportedNames, type Origin, originsOf } from '../modules/origins.js';
import { ASSIGNED, sharedBlocksOf, WHOLE } from '../modules/outline.js';
import type { ProjectFile } from '../modules/ProjectFile.js';

/** Something that exists, and of which nothing else is known. */
export const OPAQUE: Entity = { declarations: () => [], members: () => undefined, memberNames: () => [] };

/** A module as a namespace, whose members are its exports. */
const namespaceOf = memoize((file: ProjectFile): Entity => ({
  declarations: () => [],
  members: (name) => exportedEntities(file, name),
  memberNames: () => exportedNames(file),
}));

/** The value after `export default` or `export =`. */
export function defaultValueOf({ body }: TSESTree.Program): TSESTree.Node {
  const statement = body.find(
    (node) => node.type === 'ExportDefaultDeclaration' || node.type === 'TSExportAssignment',
  )!;
  return 'declaration' in statement ? statement.declaration : statement.expression;
}

function declaredEntityAt({ file, local }: Origin): FileEntity | undefined {
  const { model, parsed } = file;
  const { ast } = parsed.sourceCode;
  const declarations = local === undefined ? defaultValueOf(ast) : model.declaredIn(ast).get(local);
  return declarations && model.entityFor(declarations);
}

function entityAt(origin: Origin): Entity {
  return origin.local === WHOLE ? namespaceOf(origin.file) : (declaredEntityAt(origin) ?? OPAQUE);
}

/** What a module exports under a name. */
export function exportedEntities(module: ProjectFile, name: string): Found {
  const origins = originsOf(module, name);
  if (origins?.length) return origins.map(entityAt);
  if (origins)
    return module.project.packageIndexOf(module.project.subject!).sharersOf(name).length > 0 ? undefined : [];
  // What `export =` exports is the module, so its members are the named exports.
  const [assigned] = originsOf(module, ASSIGNED) ?? [];
  const own = assigned && assigned.local !== WHOLE ? declaredEntityAt(assigned)?.ownMembers(name) : undefined;
  return own?.length ? own : undefined;
}

/** What a file declares under a name globally or in a `declare module`. */
export function sharedEntities(file: ProjectFile, name: string): Entity[] {
  const { model, parsed } = file;
  const found = sharedBlocksIn(parsed.sourceCode.ast).flatMap((block) => {
    const declarations = model.declaredIn(block).get(name);
    return declarations ? model.entityFor(declarations) : [];
  });
  return found.length > 0 ? found : [OPAQUE];
}

const sharedBlocksIn = memoize(sharedBlocksOf);
