import {
  type Declaration,
  type Doc,
  type Entity,
  type Found,
  memoize,
  type Model,
  type Scope,
  type Sort,
  type SourceFile,
} from '@tsdoc-kit/rules';
import type { TSDocParser } from '@tsdoc-kit/tsdoc';
import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import type { Context } from '../settings/settingsOf.js';
import { originalOf } from '../trees/treeOf.js';
import { isTrusted } from './dependencies.js';
import { ProgramEntity } from './ProgramEntity.js';
import { ProgramModules } from './ProgramModules.js';
import { Flags, isAny, symbolDeclaredBy, withoutAlias } from './symbols.js';
import { docTextOf, exportDocTextOf, formOf, innerScopeOf, isPrivate, sortOf } from './syntax.js';

const MEANINGS = [Flags.type, Flags.value, Flags.namespace];

const checkedProgramOf = memoize((program: ts.Program) => new CheckedProgram(program));

/** The model that the type checker gives, if the parser provides one. */
export function checkerModelOf({ sourceCode }: Context, { settings }: SourceFile): Model | undefined {
  const services = sourceCode.parserServices as Partial<ParserServicesWithTypeInformation> | undefined;
  const { program, esTreeNodeToTSNodeMap: nodes } = services ?? {};
  // When one run lints a file again, as after a fix, typescript-eslint may give it a program of that file alone.
  if (!program || !nodes?.get(sourceCode.ast) || program.getCompilerOptions().noResolve) return undefined;
  // Parsers of templates, such as Vue's, add nodes that TypeScript has never seen.
  const counterpart = (node: TSESTree.Node): ts.Node =>
    nodes.get(originalOf(node)) ?? counterpart(node.parent!);
  // Making the checker takes seconds, and most rules never ask.
  const checked = (): CheckedProgram =>
    Object.assign(checkedProgramOf(program), { parser: settings.lenientParser });
  return {
    seesOtherFiles: true,
    scopeAt: (node) => checked().scopeAt(counterpart(node)),
    declarationAt: (node) => checked().declarationAt(counterpart(node)),
  };
}

/** What is known about a program. It is shared by all files, and lives as long as the program does. */
export class CheckedProgram {
  readonly checker: ts.TypeChecker;
  /** Reads the comments of other files, with the tags of the file that is being linted. */
  parser!: TSDocParser;
  private readonly program: ts.Program;
  private readonly modules: ProgramModules;
  private readonly entities = new Map<ts.Symbol, ProgramEntity>();
  private readonly declarations = new Map<ts.Node, Declaration>();
  private readonly trust = new Map<ts.SourceFile, boolean>();

  constructor(program: ts.Program) {
    this.program = program;
    this.checker = program.getTypeChecker();
    this.modules = new ProgramModules(program);
  }

  /** The entity that a symbol stands for, through any aliases. */
  entityFor(symbol: ts.Symbol): ProgramEntity {
    const target = withoutAlias(this.checker, symbol);
    let entity = this.entities.get(target);
    if (!entity) this.entities.set(target, (entity = new ProgramEntity(this, target)));
    return entity;
  }

  /** The declaration that a node is. */
  declarationAt(node: ts.Node): Declaration {
    let declaration = this.declarations.get(node);
    if (!declaration) this.declarations.set(node, (declaration = this.describe(node)));
    return declaration;
  }

  /** The names that the comment of a node can use. */
  scopeAt(node: ts.Node): Scope {
    return {
      visible: (name, meaning) =>
        this.lookUp(name, innerScopeOf(node), meaning ? [Flags[meaning]] : MEANINGS, !!meaning),
      nearby: (name) => this.membersAround(name, node),
      elsewhere: (name) => {
        const exported = this.modules.exportsNamed(name).map((symbol) => this.entityFor(symbol));
        const found = [...exported, ...this.lookUp(name, undefined, MEANINGS, true)];
        return found.length === 0 && this.modules.mayLack(name) ? undefined : found;
      },
      exportedBy: (specifier, name) => {
        const module = this.modules.find(specifier, node.getSourceFile());
        const found = module && this.entityFor(module).members(name);
        // Documentation tools see all entry points of a package as one.
        const mayBeInAnotherEntry =
          !specifier.startsWith('.') && found?.length === 0 && this.modules.exportsNamed(name).length > 0;
        return mayBeInAnotherEntry ? undefined : found;
      },
    };
  }

  private lookUp(
    name: string,
    node: ts.Node | undefined,
    meanings: number[],
    withGlobals: boolean,
  ): Entity[] {
    const symbols = meanings.flatMap(
      (meaning) => this.checker.resolveName(name, node, meaning, !withGlobals) ?? [],
    );
    return [...new Set(symbols.map((symbol) => this.entityFor(symbol)))];
  }

  private membersAround(name: string, start: ts.Node): Found {
    const found: Entity[] = [];
    let isIncomplete = false;
    for (let node = start, child = start; node.parent; child = node, node = node.parent) {
      const hasMembers = 'members' in node || 'properties' in node;
      // In `type Leg = Start & { to: Port }`, the members of `Start` are siblings too.
      const isInItsType = 'type' in node && node.type === child;
      const symbol = (hasMembers || isInItsType || node === start) && symbolDeclaredBy(this.checker, node);
      if (!symbol) continue;
      const owner = this.entityFor(symbol);
      found.push(...owner.declaredMembers(name), ...owner.declaredMembers(`#${name}`));
      isIncomplete ||= hasMembers
        ? owner.isIncomplete
        : isInItsType && isAny(this.checker.getTypeAtLocation(child));
    }
    return found.length === 0 && isIncomplete ? undefined : found;
  }

  private describe(node: ts.Node): Declaration {
    let sort: Sort | undefined;
    let doc: Doc | undefined;
    return {
      get sort() {
        return (sort ??= sortOf(node));
      },
      form: formOf(node),
      isPrivate: () => isPrivate(node),
      doc: () => (doc ??= this.docOn(node)),
      exportComment: () => {
        const text = exportDocTextOf(node);
        return text === undefined ? undefined : this.parser.parseString(text).docComment;
      },
      container: () => {
        let outer = node.parent;
        while (outer && !(outer as ts.NamedDeclaration).name) outer = outer.parent;
        return outer && this.declarationAt(outer);
      },
      isForeign: () => {
        const file = node.getSourceFile();
        if (!this.trust.has(file)) this.trust.set(file, isTrusted(this.program, file));
        return !this.trust.get(file);
      },
    };
  }

  private docOn(node: ts.Node): Doc | undefined {
    const text = docTextOf(node);
    if (text === undefined) return undefined;
    return { text, docComment: this.parser.parseString(text).docComment, scope: this.scopeAt(node) };
  }
}
