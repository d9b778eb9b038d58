import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import ts from 'typescript';
import { afterAll } from 'vitest';

const scratch = mkdtempSync(path.join(tmpdir(), 'typed-cases-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const options = {
  strict: true,
  allowJs: true,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2015.d.ts'],
  types: [],
};
const host = ts.createCompilerHost(options);
const readSourceFile = host.getSourceFile;
const sourceFiles = new Map();
host.getSourceFile = (name, ...rest) =>
  sourceFiles.get(name) ?? sourceFiles.set(name, readSourceFile(name, ...rest)).get(name);

/** The case with type information, from a project that also has the given files. */
export function typed(item, files = {}) {
  const { code, filename = 'a.ts', ...rest } = typeof item === 'string' ? { code: item } : item;
  const root = mkdtempSync(path.join(scratch, 'case-'));
  const all = { [filename]: code, ...files };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), text);
  }
  const own = Object.keys(all).filter((name) => /\.[jt]s$/.test(name) && !name.includes('node_modules'));
  // RuleTester compares cases as JSON, so the program is kept inside a parser.
  const parseForESLint = (text, parserOptions) => {
    const program = ts.createProgram(
      own.map((name) => path.join(root, name)),
      options,
      host,
    );
    return parser.parseForESLint(text, {
      ...parserOptions,
      programs: [program],
      filePath: path.join(root, filename),
    });
  };
  return {
    ...rest,
    name: `with types: ${code}`,
    code,
    filename,
    languageOptions: { parser: { parseForESLint } },
  };
}

/** The case without type information and with it. */
export const bothWays = (item) => [item, typed(item)];
