// A small package with TypeScript installed, whose examples the tests write.
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Engine, examplesTask, RuleRegistry } from '@tsdoc-kit/engine';
import { rootPath } from '../../../scripts/build/paths.mjs';
import { projectWith } from '../../workspace/test/project.js';
import { childRunner } from '../src/running/childRunner.js';

const TYPESCRIPT = path.dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
const WEIGH = 'export function weigh(grams: number): number { return grams; }\n';

export const runner = childRunner(rootPath('.build/child/main.js'));

export const OPTIONS = { strict: true, lib: ['es2015'], module: 'preserve', types: [], outDir: 'dist' };

/** A source file that exports `weigh`, and has these lines in a comment from its line 2 on. */
export const withComment = (...lines) => `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n${WEIGH}`;

/** The same with one example, whose code starts at 3:4. */
export const withExample = (code, info = 'ts') => withComment(`\`\`\`${info}`, ...code.split('\n'), '```');

export const BROKEN = withExample("weigh('1');");

export function scalesWith(files, { hasCompiler = true } = {}) {
  const project = projectWith({
    'package.json': { name: 'scales', type: 'module', exports: './dist/index.js' },
    'tsconfig.json': { compilerOptions: OPTIONS, include: ['src'] },
    ...files,
  });
  mkdirSync(project.pathOf('node_modules'), { recursive: true });
  if (hasCompiler) symlinkSync(TYPESCRIPT, project.pathOf('node_modules/typescript'), 'junction');

  /** The reports of each file that has some, as "line:column code". */
  async function reports({ all = false, strict = false, runs = false, paths = [] } = {}) {
    const task = examplesTask({
      includesAllForms: all || runs,
      isStrict: strict,
      runner: runs ? runner : undefined,
    });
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
export function reportsByRow(sources, files = {}, options = {}) {
  const named = sources.map((source, index) => [`src/row${index}.ts`, source]);
  let reports;
  return async (source) => {
    reports ??= scalesWith({ ...files, ...Object.fromEntries(named) }).reports(options);
    return (await reports)[named[sources.indexOf(source)][0]] ?? '';
  };
}
