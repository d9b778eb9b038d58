// Answers the questions that the model of one file has about the others.
import {
  type Entity,
  isJavaScriptFile,
  memoize,
  type OtherFiles,
  usesTsdoc,
} from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { builtInNamed } from './builtIns.js';
import { exportedEntities, OPAQUE, sharedEntities } from './entities.js';
import type { NameIndex } from '../modules/NameIndex.js';
import { importOf } from '../modules/outline.js';
import { installedFolderOf } from '../packages/Packages.js';
import type { ProjectFile } from '../modules/ProjectFile.js';

/** A name that more files than this declare is not followed, which keeps the time linear. */
const MOST_NAMESAKES = 50;

function sharedIn(index: NameIndex, name: string): Entity[] {
  const files = index.sharersOf(name);
  return files.length > MOST_NAMESAKES ? [OPAQUE] : files.flatMap((file) => sharedEntities(file, name));
}

function namedIn(index: NameIndex, name: string): Entity[] {
  const steps = index.exportsNamed(name);
  if (steps.length > MOST_NAMESAKES) return [OPAQUE];
  const exported = steps.flatMap((step) => exportedEntities(step.file, step.name) ?? OPAQUE);
  return [...new Set([...exported, ...sharedIn(index, name)])];
}

function importedBy(file: ProjectFile, declaration: TSESTree.Node): Entity | undefined {
  const entry = declaration.type === 'Identifier' ? declaration.parent : declaration;
  const wanted = importOf(entry, entry.parent!);
  const module = wanted && file.project.resolve(wanted.specifier, file);
  const entities = module && exportedEntities(module, wanted.name);
  return entities?.length === 1 ? entities[0] : undefined;
}

const announcesTsdoc = memoize((file: ProjectFile, folder: string) => usesTsdoc(folder));

/** The view of the project from one of its files. */
export function otherFilesOf(file: ProjectFile): OtherFiles {
  const { project } = file;
  const installedIn = installedFolderOf(file.realPath);
  const isDependency = (): boolean =>
    !!installedIn && installedIn !== installedFolderOf(project.subject!.realPath);
  const near = (): NameIndex => project.packageIndexOf(project.subject!);
  const widest = (): NameIndex => project.widestIndexOf(project.subject!);
  const builtIn = (name: string): Entity[] | undefined =>
    builtInNamed(name, () => widest().sharersOf(name).length > 0);

  return {
    imported: (declaration) => importedBy(file, declaration),

    globals: (name) => builtIn(name) ?? sharedIn(near(), name),

    elsewhere(name) {
      const inPackage = [...(builtIn(name) ?? []), ...namedIn(near(), name)];
      if (inPackage.length > 0) return inPackage;
      const found = namedIn(widest(), name);
      // In JavaScript a comment can declare a type, and an assignment a global.
      return found.length === 0 && (isJavaScriptFile(file.realPath) || widest().mayLack(name))
        ? undefined
        : found;
    },

    exportedBy(specifier, name) {
      const module = project.resolve(specifier, file);
      const found = module && exportedEntities(module, name);
      // Documentation tools see all entry points of a package as one.
      const mayBeInAnotherEntry =
        found?.length === 0 && !specifier.startsWith('.') && widest().exportsNamed(name).length > 0;
      return mayBeInAnotherEntry ? undefined : found;
    },

    mergedWith(name, isGlobal) {
      const isOwn = !isGlobal && project.homeOf(file) === project.homeOf(project.subject!);
      return [...sharedIn(isOwn ? near() : widest(), name), ...((isGlobal && builtIn(name)) || [])];
    },

    isForeign: () => isDependency() && !announcesTsdoc(file, installedIn!),
  };
}
