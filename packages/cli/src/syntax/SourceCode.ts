import { analyze, type Scope, type ScopeManager, type Variable } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/utils';
import { visitorKeys } from 'oxc-parser';
import { Lines } from './Lines.js';
import { parse } from './parse.js';
import { Tokens } from './Tokens.js';
import { treeOf } from './tree.js';

/** A parsed file, with as much of ESLint's `SourceCode` as the rules use. Each part is made on first use. */
export class SourceCode extends Tokens {
  readonly text: string;
  readonly ast: TSESTree.Program;
  readonly visitorKeys = visitorKeys;
  private knownLines: string[] | undefined;
  private knownScopes: ScopeManager | undefined;

  /** @throws `Unreadable`, if the text does not parse. */
  constructor(filePath: string, text: string) {
    const parsed = parse(filePath, text);
    super(parsed.comments, new Lines(text));
    this.text = text;
    this.ast = treeOf(parsed, this.lineTable);
  }

  get lineStartIndices(): number[] {
    return this.lineTable.starts;
  }

  get lines(): string[] {
    return (this.knownLines ??= this.lineTable.starts.map((_, index) => this.lineTable.textOf(index + 1)));
  }

  get scopeManager(): ScopeManager {
    return (this.knownScopes ??= analyze(this.ast, { sourceType: 'module', lib: [], jsxPragma: null }));
  }

  getScope(start: TSESTree.Node): Scope {
    for (let node: TSESTree.Node | undefined = start; node; node = node.parent) {
      const scope = this.scopeManager.acquire(node, start.type !== 'Program');
      if (scope) return scope.type === 'function-expression-name' ? scope.childScopes[0] : scope;
    }
    return this.scopeManager.scopes[0];
  }

  getDeclaredVariables(node: TSESTree.Node): Variable[] {
    return this.scopeManager.getDeclaredVariables(node);
  }
}
