// The release level of each export of an entry point.
import {
  commentOn,
  commentsOf,
  declarationBehind,
  type FileModel,
  isLessPublic,
  isPrivate,
  levelIn,
  levelOf,
  memberName,
  namePlaceOf,
  type ReleaseLevel,
} from '@tsdoc-kit/rules';
import { partitionPoint, type Range } from '@tsdoc-kit/tsdoc/internal';
import {
  exportedNames,
  exporterOf,
  hasUnknownExports,
  mentionsOf,
  type Module,
  type NamedExport,
  type Origin,
  originsOf,
  Viewpoint,
  WHOLE,
} from '@tsdoc-kit/workspace';
import type { TSESTree } from '@typescript-eslint/utils';
import type { PublishedFiles } from '../files/PublishedFiles.js';

type Node = TSESTree.Node;
type Level = ReleaseLevel | undefined;

/** An `export *` whose names are not all known. */
export interface OpenStar {
  module: Module;
  at: Range;
  specifier: string;
  level: ReleaseLevel;
}

/** A part of an export that is less public than the export, and comes with it all the same. */
export interface Untrimmed {
  module: Module;
  at: Range;
  name: string;
  level: ReleaseLevel;
  owner: string;
  ownerLevel: ReleaseLevel;
}

function leastPublic(levels: Level[]): ReleaseLevel {
  return levels.reduce<ReleaseLevel>(
    (least, level) => (level && isLessPublic(level, least) ? level : least),
    'public',
  );
}

function mostPublic(levels: ReleaseLevel[]): ReleaseLevel {
  return levels.reduce((most, level) => (isLessPublic(most, level) ? level : most), levels[0] ?? 'public');
}

/** The tags on the statements that pass a name on. One before a list holds for each of its entries. */
function levelsAt({ module, name }: NamedExport): Level[] {
  const file = module.source;
  const nodes = mentionsOf(file, name).flatMap((node): Node | Node[] =>
    node.type === 'ExportSpecifier' ? [node, node.parent] : node,
  );
  return nodes.map((node) => levelIn(commentOn(file, node)));
}

/** Finds the levels for the entry points of one package. Each untrimmed member is noted once. */
export class Releases {
  readonly untrimmed: Untrimmed[] = [];
  private readonly own: Set<Module>;
  private readonly searched = new Set<string>();

  constructor({ files }: PublishedFiles) {
    this.own = new Set(files);
  }

  /** The level of each name that a module exports, and what it may export besides. */
  of(root: Module): { levels: Map<string, ReleaseLevel>; openStars: OpenStar[] } {
    const { sources, openStars } = this.starsOf(root);
    const levels = new Map<string, ReleaseLevel>();
    for (const name of exportedNames(root)) {
      const exporter = exporterOf(root, name)!;
      const outer = [sources.get(exporter), ...levelsAt({ module: exporter, name })];
      const ofOrigins = (originsOf(root, name) ?? []).map((origin) => this.levelAt(origin, name, outer));
      levels.set(name, ofOrigins.length > 0 ? mostPublic(ofOrigins) : leastPublic(outer));
    }
    return { levels, openStars };
  }

  /** The modules that `export *` leads to, each with the level of the most public way there. */
  private starsOf(root: Module): { sources: Map<Module, ReleaseLevel>; openStars: OpenStar[] } {
    const sources = new Map<Module, ReleaseLevel>([[root, 'public']]);
    const open = new Map<string, OpenStar>();
    const pending = [root];
    for (const module of pending) {
      const file = module.outline?.stars.length ? module.source : undefined;
      for (const node of file?.tree.program.body ?? []) {
        if (node.type !== 'ExportAllDeclaration' || node.exported) continue;
        const [specifier, [pos, end]] = [node.source.value, node.source.range];
        const level = leastPublic([sources.get(module), levelIn(commentOn(file!, node))]);
        const source = module.modules.resolve(specifier, module);
        const isOpen = !source?.outline || (!this.own.has(source) && hasUnknownExports(source));
        if (isOpen && this.own.has(module))
          open.set(`${pos} ${module.path}`, { module, at: { pos, end }, specifier, level });
        if (!source || (sources.has(source) && !isLessPublic(sources.get(source)!, level))) continue;
        sources.set(source, level);
        pending.push(source);
      }
    }
    return { sources, openStars: [...open.values()] };
  }

  /** Of overloads and merged declarations the most public counts, since a name cannot be exported in part. */
  private levelAt(origin: Origin, name: string, outer: Level[]): ReleaseLevel {
    const { module, local, steps } = origin;
    const around = leastPublic([...outer, ...steps.slice(1).flatMap(levelsAt)]);
    if (!module.outline) return around;
    if (local === WHOLE) {
      if (this.isFirstSearch(module, local, around)) this.searchModule(module, name, around);
      return around;
    }
    // A viewpoint holds on to the trees that it has seen, so each export gets its own.
    const viewpoint = new Viewpoint(module);
    const model = viewpoint.modelOf(module);
    const nodes = [viewpoint.declarationsAt(origin) ?? []].flat();
    const level = leastPublic([
      around,
      mostPublic(nodes.map((node) => leastPublic([levelOf(model.declarationAt(node))]))),
    ]);
    if (this.isFirstSearch(module, local, level))
      for (const node of nodes)
        this.searchDeclaration(model, node, { module, owner: name, ownerLevel: level });
    return level;
  }

  private isFirstSearch(module: Module, local: string | undefined, level: ReleaseLevel): boolean {
    const key = `${local} ${module.path}`;
    return (
      level !== 'internal' && this.own.has(module) && !this.searched.has(key) && !!this.searched.add(key)
    );
  }

  /** The exports of a module are the members of `export * as name`. */
  private searchModule(module: Module, owner: string, ownerLevel: ReleaseLevel): void {
    for (const [name, level] of this.of(module).levels) {
      const [origin] = originsOf(module, name) ?? [];
      if (!origin || !isLessPublic(level, ownerLevel) || !this.own.has(origin.module)) continue;
      const [node] =
        origin.local === WHOLE ? [] : [new Viewpoint(module).declarationsAt(origin) ?? []].flat();
      const at = node ? namePlaceOf(origin.module.source, node) : { pos: 0, end: 0 };
      this.untrimmed.push({ module: origin.module, at, name, level, owner, ownerLevel });
    }
  }

  /** Notes the outermost of the tags on a declaration and within it that are less public than its export. */
  private searchDeclaration(
    { file }: FileModel,
    node: Node,
    whole: Pick<Untrimmed, 'module' | 'owner' | 'ownerLevel'>,
  ): void {
    const comments = commentsOf(file);
    const indexAt = (offset: number): number => partitionPoint(comments, ({ token }) => token.pos < offset);
    const inner = comments.slice(indexAt(node.range[0]), indexAt(node.range[1]));
    let notedEnd = 0;
    for (const comment of [commentOn(file, node) ?? [], inner].flat()) {
      const level = comment.token.pos < notedEnd ? undefined : levelIn(comment);
      const member = level && isLessPublic(level, whole.ownerLevel) ? declarationBehind(comment) : undefined;
      if (!member || isPrivate(member)) continue;
      notedEnd = member.range[1];
      this.untrimmed.push({
        ...whole,
        at: namePlaceOf(file, member),
        name: memberName(member),
        level: level!,
      });
    }
  }
}
