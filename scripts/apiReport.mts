// Compares the public API of the built packages with the reports in `api/`. With --update, rewrites them.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type { Linter, Rule } from 'eslint';
import ts from 'typescript';
import { packagePath, rootPath } from './build/paths.mjs';

const ENTRY_POINTS = [
  { report: 'tsdoc', types: packagePath('tsdoc', 'dist/types/index.d.ts') },
  { report: 'tsdoc-beta', types: packagePath('tsdoc', 'dist/types/beta/index.d.ts') },
  { report: 'tsdoc-config', types: packagePath('tsdoc-config', 'dist/types/index.d.ts') },
  { report: 'eslint-plugin-tsdoc', types: packagePath('eslint-plugin-tsdoc', 'dist/types/index.d.ts') },
  { report: 'prettier-plugin-tsdoc', types: packagePath('prettier-plugin-tsdoc', 'dist/types/index.d.ts') },
];

const program = ts.createProgram(
  ENTRY_POINTS.map(({ types }) => types),
  { module: ts.ModuleKind.Preserve, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function resolveAlias(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The top-level statements that declare `symbol`. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((declaration) => (ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
}

function print(statement: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(?:export )?(?:declare )?/, '')
    .replace(/^ +private (?!constructor).*\n/gm, '');
}

/** What an entry point exports, then the package's other declarations that those mention. */
function describe(types: string): string {
  const file = program.getSourceFile(types);
  if (!file) throw new Error(`${types} does not exist. Build the packages first.`);
  const ownFolder = file.fileName.replace(/\/dist\/types\/.*/, '/dist/types/');
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(file)!);
  const headings = new Map(exports.map((symbol) => [resolveAlias(symbol), `// export ${symbol.name}`]));

  const addMentioned = (node: ts.Node): void => {
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = named && resolveAlias(named);
    const isOwn = symbol && statementsOf(symbol)[0]?.getSourceFile().fileName.startsWith(ownFolder);
    if (isOwn && !headings.has(symbol)) headings.set(symbol, `// not exported: ${symbol.name}`);
    node.forEachChild(addMentioned);
  };
  for (const symbol of headings.keys()) statementsOf(symbol).forEach(addMentioned);

  const sections = Array.from(headings, ([symbol, heading]) =>
    [heading, ...statementsOf(symbol).map(print)].join('\n'),
  );
  return `${sections.sort().join('\n\n')}\n`;
}

/** The names that ESLint configurations use, which the plugin's types need not spell out. */
async function describePluginNames(): Promise<string> {
  const { default: plugin } = await import(
    pathToFileURL(packagePath('eslint-plugin-tsdoc', 'dist/index.mjs')).href
  );
  const withoutProse = (key: string, value: unknown): unknown => (key === 'description' ? undefined : value);
  const rules = Object.entries<Rule.RuleModule>(plugin.rules).map(
    ([name, { meta }]) => `// rule ${name}\n${JSON.stringify(meta?.schema ?? [], withoutProse, 2)}`,
  );
  const configs = Object.entries<Linter.Config>(plugin.configs).map(
    ([name, { rules, settings }]) =>
      `// config ${name}\n${JSON.stringify({ rules, settings }, undefined, 2)}`,
  );
  return `\n${[...rules.sort(), ...configs.sort()].join('\n\n')}\n`;
}

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
mkdirSync(rootPath('api'), { recursive: true });
for (const { report, types } of ENTRY_POINTS) {
  const name = `api/${report}.txt`;
  const text = describe(types) + (report === 'eslint-plugin-tsdoc' ? await describePluginNames() : '');
  if (update) {
    writeFileSync(rootPath(name), text);
  } else if (!existsSync(rootPath(name)) || readFileSync(rootPath(name), 'utf8') !== text) {
    console.error(
      `The public API differs from ${name}. Run "npx --yes pnpm@10 api:update", and make sure from the diff that nothing was removed or changed.`,
    );
    process.exitCode = 1;
  }
}
