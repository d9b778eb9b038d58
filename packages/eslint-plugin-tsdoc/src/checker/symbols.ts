// TypeScript is never imported at run time. Its symbol flags are the same in all versions; its syntax kinds and
// most type flags are not, so nodes and types are told apart by their properties.
import type ts from 'typescript';

/** The values of `ts.SymbolFlags` that are used here. */
export const Flags = {
  value: 111551,
  type: 788968,
  namespace: 1920,
  module: 1536,
  literal: 6144,
  alias: 2097152,
} as const;

const ANY_OR_UNKNOWN = 3;

/** Whether a type is `any` or `unknown`, as one that failed to resolve is. */
export function isAny(type: ts.Type): boolean {
  return (type.flags & ANY_OR_UNKNOWN) !== 0;
}

/** What an import or an export stands for. */
export function withoutAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & Flags.alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The symbol that a node declares, merged with all others of its name. */
export function symbolDeclaredBy(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const { symbol, name } = node as { symbol?: ts.Symbol; name?: ts.Node };
  return symbol && ((name && checker.getSymbolAtLocation(name)) ?? symbol);
}

/** Whether a module has an `export *` from one that was not found, and so may export any name. */
export function hasUnresolvedExports(checker: ts.TypeChecker, module: ts.Symbol): boolean {
  const stars = module.exports?.get('__export' as ts.__String)?.declarations ?? [];
  return stars.some((star) => !checker.getSymbolAtLocation((star as ts.ExportDeclaration).moduleSpecifier!));
}
