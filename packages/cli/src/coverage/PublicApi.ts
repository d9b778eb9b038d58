import {
  commentsOf,
  commentsOn,
  exportedDeclarations,
  type FileModel,
  groupBy,
  groupByName,
  isJavaScriptFile,
  memoize,
  type SourceFile,
} from '@tsdoc-kit/rules';
import {
  ASSIGNED,
  exportedNames,
  exportsOf,
  type Module,
  type Origin,
  originsOf,
  Viewpoint,
  WHOLE,
} from '@tsdoc-kit/workspace';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Item } from './Coverage.js';
import { declarationItems, type Declared, isInternal, itemAt } from './declarations.js';

type Node = TSESTree.Node;

const exportNodesIn = memoize(({ body }: TSESTree.Program) =>
  groupBy(
    body.flatMap((statement) => exportsOf(statement, (local) => ({ local }))),
    ([name]) => name,
  ),
);

/** The export lists and other statements that pass a name on, where a comment may speak of it. */
function mentionsOf(file: SourceFile, name: string): Node[] {
  return (exportNodesIn(file.tree.program).get(name) ?? []).flatMap(([, , node]): Node[] => {
    if (node.type === 'ExportSpecifier')
      return node.parent.specifiers.length === 1 ? [node, node.parent] : [node];
    const declaration = node.type === 'ExportNamedDeclaration' ? node.declaration : undefined;
    // The comment before `export const a, b` serves both. Any other declaration answers for itself.
    const isOwn =
      declaration?.type === 'VariableDeclaration' ? declaration.declarations.length === 1 : !!declaration;
    return isOwn || !/^(?:Export|TSExport)/.test(node.type) ? [] : [node];
  });
}

function hasPackageComment({ source }: Module): boolean {
  return commentsOf(source)[0]?.lenient.docComment.modifierTagSet.isPackageDocumentation() ?? false;
}

/**
 * What the entry points of one package offer. Each thing is counted once, however many of them lead to it.
 */
export class PublicApi {
  readonly items: Item[] = [];
  private readonly counted = new Set<string>();

  /** Adds what can be imported from a module. */
  addEntryPoint(entry: Module): void {
    if (entry.outline?.isOpen && isJavaScriptFile(entry.path))
      this.addCommonJs(new Viewpoint(entry).modelOf(entry));
    else this.addModule(entry, entry, '');
  }

  private addModule(entry: Module, module: Module, prefix: string): void {
    const { modules } = module;
    for (const exported of exportedNames(module)) {
      for (const origin of originsOf(module, exported) ?? []) {
        const name = prefix + (exported === ASSIGNED ? (origin.local ?? 'default') : exported);
        // A viewpoint holds on to the trees that it has seen, so each export gets its own.
        if (modules.homeOf(origin.module) === modules.homeOf(entry))
          this.addExport(new Viewpoint(entry), name, origin);
      }
    }
  }

  private addExport(viewpoint: Viewpoint, name: string, origin: Origin): void {
    const { module, local, steps } = origin;
    if (!this.isFirst('export', name, module.path, local)) return;
    const places = steps.map((step) => {
      const { file } = viewpoint.modelOf(step.module);
      return { file, mentions: mentionsOf(file, step.name) };
    });
    if (places.some(({ file, mentions }) => mentions.some((node) => isInternal(file, node)))) return;
    const { file, mentions } = places.at(-1)!;

    if (local !== WHOLE) {
      const declarations = viewpoint.declarationsAt(origin);
      if (declarations)
        this.addDeclared({
          model: viewpoint.modelOf(module),
          name,
          declarations: [declarations].flat(),
          mentions,
        });
    } else if (module.outline) {
      // For `export * as name`, the comment is on that statement or at the top of the module.
      const documented = commentsOn(file, mentions).length > 0 || hasPackageComment(module);
      this.items.push(itemAt(file, mentions[0], { name, kind: 'namespace', documented }));
      if (this.isFirst('module', module.path)) this.addModule(viewpoint.subject, module, `${name}.`);
    }
  }

  private addCommonJs(model: FileModel): void {
    for (const group of groupByName(exportedDeclarations(model.file))) {
      const declarations = group.map(({ declaration }) => declaration);
      this.addDeclared({
        model,
        name: group[0].name,
        declarations,
        mentions: group.flatMap(({ mentions }) => mentions),
      });
    }
  }

  private addDeclared(declared: Declared): void {
    const claim = ({ range }: Node): boolean => this.isFirst('members', declared.model.file.path, range[0]);
    for (const item of declarationItems(declared, claim)) this.items.push(item);
  }

  /** By key and not by node, since a tree may be dropped and made again. */
  private isFirst(...parts: unknown[]): boolean {
    const key = parts.join('\0');
    return !this.counted.has(key) && !!this.counted.add(key);
  }
}
