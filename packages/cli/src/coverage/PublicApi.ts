import {
  commentsOf,
  commentsOn,
  exportedDeclarations,
  groupBy,
  groupByName,
  isJavaScriptFile,
  memoize,
} from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { defaultValueOf } from '@tsdoc-kit/workspace';
import { exportedNames, type Origin, originsOf, type Step } from '@tsdoc-kit/workspace';
import { ASSIGNED, exportsOf, WHOLE } from '@tsdoc-kit/workspace';
import type { ProjectFile } from '@tsdoc-kit/workspace';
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
function mentionsOf({ file, name }: Step): Node[] {
  return (exportNodesIn(file.parsed.sourceCode.ast).get(name) ?? []).flatMap(([, , node]): Node[] => {
    if (node.type === 'ExportSpecifier')
      return node.parent.specifiers.length === 1 ? [node, node.parent] : [node];
    const declaration = node.type === 'ExportNamedDeclaration' ? node.declaration : undefined;
    // The comment before `export const a, b` serves both. Any other declaration answers for itself.
    const isOwn =
      declaration?.type === 'VariableDeclaration' ? declaration.declarations.length === 1 : !!declaration;
    return isOwn || !/^(?:Export|TSExport)/.test(node.type) ? [] : [node];
  });
}

function hasPackageComment({ parsed }: ProjectFile): boolean {
  return commentsOf(parsed.context)[0]?.lenient.docComment.modifierTagSet.isPackageDocumentation() ?? false;
}

/**
 * What the entry points of one package offer. Each thing is counted once, however many of them lead to it.
 */
export class PublicApi {
  readonly items: Item[] = [];
  private readonly counted = new Set<string>();

  /** Adds what can be imported from a module. */
  addEntryPoint(entry: ProjectFile): void {
    entry.project.subject = entry;
    if (entry.outline?.isOpen && isJavaScriptFile(entry.filePath)) this.addCommonJs(entry);
    else this.addModule(entry, '');
  }

  private addModule(module: ProjectFile, prefix: string): void {
    const { project } = module;
    const home = project.homeOf(project.subject!);
    for (const exported of exportedNames(module)) {
      for (const origin of originsOf(module, exported) ?? []) {
        const name = prefix + (exported === ASSIGNED ? (origin.local ?? 'default') : exported);
        if (project.homeOf(origin.file) === home) this.addExport(name, origin);
      }
      project.trees.endTask();
    }
  }

  private addExport(name: string, { file, local, steps }: Origin): void {
    if (!this.isFirst('export', name, file.realPath, local)) return;
    const last = steps.at(-1)!;
    const isWithheld = (step: Step): boolean =>
      mentionsOf(step).some((node) => isInternal(step.file.parsed.context, node));
    if (steps.some(isWithheld)) return;
    if (local === WHOLE) return this.addNamespace(name, file, last);

    const { context, sourceCode } = file.parsed;
    const declarations =
      local === undefined
        ? [defaultValueOf(sourceCode.ast)]
        : file.model.declaredIn(sourceCode.ast).get(local);
    if (declarations) this.addDeclared({ context, name, declarations, mentions: mentionsOf(last) });
  }

  /** For `export * as name`, the comment is on that statement or at the top of the module. */
  private addNamespace(name: string, module: ProjectFile, step: Step): void {
    if (!module.outline) return;
    const { context } = step.file.parsed;
    const mentions = mentionsOf(step);
    const documented = commentsOn(context, mentions).length > 0 || hasPackageComment(module);
    this.items.push(itemAt(context, mentions[0], { name, kind: 'namespace', documented }));
    if (this.isFirst('module', module.realPath)) this.addModule(module, `${name}.`);
  }

  private addCommonJs({ parsed: { context } }: ProjectFile): void {
    for (const group of groupByName(exportedDeclarations(context))) {
      const declarations = group.map(({ declaration }) => declaration);
      this.addDeclared({
        context,
        name: group[0].name,
        declarations,
        mentions: group.flatMap(({ mentions }) => mentions),
      });
    }
  }

  private addDeclared(declared: Declared): void {
    const claim = ({ range }: Node): boolean => this.isFirst('members', declared.context.filename, range[0]);
    for (const item of declarationItems(declared, claim)) this.items.push(item);
  }

  /** By key and not by node, since a tree may be dropped and made again. */
  private isFirst(...parts: unknown[]): boolean {
    const key = parts.join('\0');
    return !this.counted.has(key) && !!this.counted.add(key);
  }
}
