// A small package with TypeScript installed, whose examples the tests write.
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Engine, examplesTask, RuleRegistry } from '@tsdoc-kit/engine';
import { FileSystem } from '@tsdoc-kit/workspace';
import { afterAll } from 'vitest';
import { rootPath } from '../../../scripts/build/paths.mjs';
import { projectWith } from '../../workspace/test/project.js';
import { installedCompilers } from '../src/compiler/installedCompilers.js';
import { childRunner } from '../src/running/childRunner.js';

const WEIGH = 'export function weigh(grams: number): number { return grams; }\n';

/** The versions of TypeScript that the tests run, each with the name that it is installed under. */
const INSTALLED = { 5: 'typescript-5', 6: 'typescript', '7.0': 'typescript-7.0', 7.1: 'typescript-7.1' };
export const VERSIONS = Object.keys(INSTALLED);

export const SERVICE = rootPath('.build/service/main.js');
/** As the packages of a monorepo do, the projects of a test file share each compiler. */
export const compilers = installedCompilers(new FileSystem(rootPath()), SERVICE);
afterAll(compilers.close);

export const runner = childRunner(rootPath('.build/child/main.js'));

export const OPTIONS = { strict: true, lib: ['es2015'], module: 'preserve', types: [], outDir: 'dist' };

/** A source file that exports `weigh`, and has these lines in a comment from its line 2 on. */
export const withComment = (...lines) => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n${WEIGH}`;

/** The same with one example, whose code starts at 3:4. */
export const withExample = (code, info = 'ts') => withComment(`\`\`\`${info}`, ...code.split('\n'), '```');

export const BROKEN = withExample("weigh('1');");

export function scalesWith(files, { hasCompiler = true, version = 6 } = {}) {
  const project = projectWith({
    'package.json': { name: 'scales', type: 'module', exports: './dist/index.js' },
    'tsconfig.json': { compilerOptions: OPTIONS, include: ['src'] },
    ...files,
  });
  mkdirSync(project.pathOf('node_modules'), { recursive: true });
  const typescript = path.dirname(
    createRequire(import.meta.url).resolve(`${INSTALLED[version]}/package.json`),
  );
  if (hasCompiler) symlinkSync(typescript, project.pathOf('node_modules/typescript'), 'junction');

  /** The reports of each file that has some, as "line:column code". */
  async function reports({ all = false, strict = false, runs = false, paths = [] } = {}) {
    const task = examplesTask(
      { compilers, runner: runs ? runner : undefined },
      { includesAllForms: all || runs, isStrict: strict },
    );
    const engine = new Engine(task, { folder: project.folder, registry: new RuleRegistry() });
    const { results } = await engine.run(engine.select(paths).inputs);
    const entries = results
      .filter(({ diagnostics }) => diagnostics.length > 0)
      .map(({ filePath, diagnostics }) => [
        engine.workspace.files.nameOf(filePath),
        diagnostics.map(({ line, column, ruleId }) => `${line}:${column} ${ruleId}`).join(', '),
      ]);
    return Object.fromEntries(entries);
  }
  return { ...project, reports };
}

/** Gives the reports of a row's source. All rows share one run of the compiler. */
export function reportsByRow(sources, files = {}, { version, ...options } = {}) {
  const named = sources.map((source, index) => [`src/row${index}.ts`, source]);
  let reports;
  return async (source) => {
    reports ??= scalesWith({ ...files, ...Object.fromEntries(named) }, { version }).reports(options);
    return (await reports)[named[sources.indexOf(source)][0]] ?? '';
  };
}
