import type ts from 'typescript';
import { hasUnresolvedExports, withoutAlias } from './symbols.js';

const SOURCE_ENDINGS = [
  '.ts',
  '.tsx',
  '.d.ts',
  '.mts',
  '.d.mts',
  '.cts',
  '.d.cts',
  '.js',
  '.jsx',
  '.mjs',
  '.cjs',
];

/** The modules of a program and what they export. The tables are made once, when a link first needs them. */
export class ProgramModules {
  private readonly program: ts.Program;
  private readonly checker: ts.TypeChecker;
  private exportsByName: Map<string, Set<ts.Symbol>> | undefined;
  private modulesBySpecifier: Map<string, ts.Symbol> | undefined;
  private unresolvedNames: Set<string> | undefined;
  private isIncomplete = false;

  constructor(program: ts.Program) {
    this.program = program;
    this.checker = program.getTypeChecker();
  }

  /** What any module exports under a name. A default export goes by the name of its declaration. */
  exportsNamed(name: string): ts.Symbol[] {
    return [...((this.exportsByName ??= this.indexExports()).get(name) ?? [])];
  }

  /**
   * Whether a module that was not found may export a name: the project imports it, or re-exports all names.
   */
  mayLack(name: string): boolean {
    this.exportsByName ??= this.indexExports();
    return this.isIncomplete || (this.unresolvedNames ??= this.indexUnresolvedImports()).has(name);
  }

  /** The module that a file would get by importing a specifier, if the program has it. */
  find(specifier: string, from: ts.SourceFile): ts.Symbol | undefined {
    if (!specifier.startsWith('.'))
      return (this.modulesBySpecifier ??= this.indexSpecifiers()).get(specifier);
    // The program makes sense of the `..` in a path.
    const stem = `${from.fileName}/../${specifier.replace(/\.[cm]?[jt]sx?$/, '')}`;
    const file = [stem, `${stem}/index`]
      .flatMap((path) => SOURCE_ENDINGS.map((ending) => this.program.getSourceFile(path + ending)))
      .find(Boolean);
    return file && this.checker.getSymbolAtLocation(file);
  }

  private isOwn(file: ts.SourceFile): boolean {
    return (
      !this.program.isSourceFileFromExternalLibrary(file) && !this.program.isSourceFileDefaultLibrary(file)
    );
  }

  private indexExports(): Map<string, Set<ts.Symbol>> {
    const { checker } = this;
    const files = this.program.getSourceFiles().flatMap((file) => checker.getSymbolAtLocation(file) ?? []);
    const isOwn = (module: ts.Symbol): boolean =>
      !!module.declarations?.some((node) => this.isOwn(node.getSourceFile()));
    const index = new Map<string, Set<ts.Symbol>>();
    for (const module of [...files, ...checker.getAmbientModules().filter(isOwn)]) {
      this.isIncomplete ||= isOwn(module) && hasUnresolvedExports(checker, module);
      const assigned = module.exports?.get('export=' as ts.__String) ?? [];
      for (const symbol of checker.getExportsOfModule(module).concat(assigned)) {
        const isNameless = symbol.name === 'default' || symbol === assigned;
        const name = isNameless ? declaredName(withoutAlias(checker, symbol)) : symbol.name;
        index.set(name, (index.get(name) ?? new Set()).add(symbol));
      }
    }
    return index;
  }

  private indexSpecifiers(): Map<string, ts.Symbol> {
    const index = new Map(
      this.checker.getAmbientModules().map((module) => [module.name.slice(1, -1), module]),
    );
    for (const { moduleSpecifier } of this.ownImports()) {
      const { text } = moduleSpecifier as ts.StringLiteral;
      if (text.startsWith('.') || index.has(text)) continue;
      const module = this.checker.getSymbolAtLocation(moduleSpecifier);
      if (module) index.set(text, module);
    }
    return index;
  }

  private indexUnresolvedImports(): Set<string> {
    const names = this.ownImports()
      .filter(({ moduleSpecifier }) => !this.checker.getSymbolAtLocation(moduleSpecifier))
      .flatMap(({ importClause }) => [
        importClause?.name,
        ...((importClause?.namedBindings as ts.NamedImports | undefined)?.elements ?? []).map(
          ({ propertyName, name }) => propertyName ?? name,
        ),
      ])
      .flatMap((name) => name?.text ?? []);
    return new Set(names);
  }

  /** The project's statements that name a module, which re-exports do too. */
  private ownImports(): ts.ImportDeclaration[] {
    return this.program
      .getSourceFiles()
      .filter((file) => this.isOwn(file))
      .flatMap((file) => file.statements as readonly ts.Statement[] as ts.ImportDeclaration[])
      .filter(({ moduleSpecifier }) => moduleSpecifier);
  }
}

function declaredName(symbol: ts.Symbol): string {
  return (symbol.declarations?.[0] as ts.ClassDeclaration | undefined)?.name?.text ?? symbol.name;
}
