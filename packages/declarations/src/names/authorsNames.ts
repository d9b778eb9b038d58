// A build keeps a comment as it is, and changes what its names stand for: the compiler drops the imports and the
// declarations that no type needs, and a bundler renames those that clash.
import path from 'node:path';
import {
  declaredIn,
  type Entity,
  groupBy,
  innerScopeOf,
  isDeclarationFile,
  isImport,
  lookUp,
  memoize,
  type SourceFile,
} from '@tsdoc-kit/rules';
import { partitionPoint } from '@tsdoc-kit/tsdoc/internal';
import {
  ENDINGS,
  type Module,
  type Outline,
  stemOf,
  type Viewpoint,
  withEndings,
} from '@tsdoc-kit/workspace';
import type { TSESTree } from '@typescript-eslint/utils';

type Node = TSESTree.Node;

/** What Rollup, Rolldown and API Extractor add to a name. */
const SUFFIX = /[$_]\d+$/;
const WORD = /[\p{ID_Continue}$]+/gu;

/** Rolldown says above each part of a bundle which file it is from. */
const regionsIn = memoize(({ comments }: SourceFile) =>
  comments.filter(({ type, value }) => type === 'Line' && value.startsWith('#region ')),
);

const renamingsIn = memoize((file: SourceFile) =>
  groupBy([...declaredIn(file.tree.program, file).keys()], (name) => name.replace(SUFFIX, '')),
);

const wordsIn = memoize(({ range }: Node, { text }: SourceFile) => new Set(text.slice(...range).match(WORD)));

function regionAround(file: SourceFile, node: Node): string | undefined {
  const regions = regionsIn(file);
  return regions[partitionPoint(regions, ({ pos }) => pos < node.range[0]) - 1]?.value.slice(
    '#region '.length,
  );
}

function statementAround(node: Node): Node {
  return node.parent?.parent ? statementAround(node.parent) : node;
}

/** Of the declarations that had one name, that which comes from the same file as a node, or which it uses. */
function renamedFor(name: string, node: Node, file: SourceFile, { exports }: Outline): string | undefined {
  // What is exported under its suffix has it from its author.
  const names = (renamingsIn(file).get(name) ?? []).filter((other) => other === name || !exports.has(other));
  if (!names.some((other) => other !== name)) return undefined;
  const declared = declaredIn(file.tree.program, file);
  const region = regionAround(file, node);
  const statement = statementAround(node);
  const neighbours = names.filter(
    (other) => region && regionAround(file, declared.get(other)![0]) === region,
  );
  const used = names.filter((other) => wordsIn(statement, file).has(other));
  const [meant] = [neighbours, used].find(({ length }) => length === 1) ?? [];
  return meant === name ? undefined : meant;
}

function sourceOf(built: Module, file: SourceFile, node: Node): Module | undefined {
  const { modules } = built;
  const region = regionAround(file, node);
  const stem = region && path.join(modules.homeOf(built), stemOf(region));
  const found = stem
    ? withEndings(stem, ENDINGS.source).find((candidate) => modules.files.statusOf(candidate)?.isFile)
    : modules.resolver.sourceOf(built.path);
  return found === undefined ? undefined : modules.at(found);
}

/** What a name in the comment of a node stood for in its source, unless the built file still says so. */
export function meantIn(built: Module, name: string, node: Node, viewpoint: Viewpoint): Entity[] | undefined {
  if (!isDeclarationFile(built.path)) return undefined;
  const model = viewpoint.modelOf(built);
  const { file } = model;
  const written = lookUp(file, name, innerScopeOf(node));
  if (written && written !== declaredIn(file.tree.program, file).get(name)) return undefined;
  const renamed = renamedFor(name, node, file, built.outline!);
  if (renamed) return model.writtenScopeAt(file.tree.program).visible(renamed);
  const source = written ? undefined : sourceOf(built, file, node);
  if (!source?.outline) return undefined;
  const sourceModel = viewpoint.modelOf(source);
  const { program } = sourceModel.file.tree;
  const declarations = declaredIn(program, sourceModel.file).get(name);
  if (!declarations) return undefined;
  // The compiler keeps the layout, so the same specifier leads to the built file.
  const imported = declarations.every(isImport) ? viewpoint.importedBy(built, declarations[0]) : undefined;
  return imported ? [imported] : sourceModel.scopeAt(program).visible(name);
}
