import { createRequire } from 'node:module';
import path from 'node:path';
import type Plugin from '@tsdoc-kit/eslint-plugin-tsdoc';
import { ESLint, type Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { packagePath } from '../build/paths.mjs';
import { openSourceFile } from './sourceFiles.mjs';

/** How to lint. */
export interface Choices {
  fix?: boolean;
  lenient?: boolean;
}

const plugin: typeof Plugin = createRequire(import.meta.url)(packagePath('eslint-plugin-tsdoc'));

/** The user's `eslint-disable` comments may name rules that are not loaded here, and ESLint reports each of those. */
function isOurs({ ruleId, fatal }: Linter.LintMessage): boolean {
  return fatal === true || ruleId?.startsWith('tsdoc/') === true;
}

function withOurMessages(result: ESLint.LintResult): ESLint.LintResult {
  const messages = result.messages.filter(isOurs);
  const count = (severity: number, among = messages): number =>
    among.filter((message) => message.severity === severity).length;
  const fixable = messages.filter(({ fix }) => fix);
  return {
    ...result,
    messages,
    errorCount: count(2),
    warningCount: count(1),
    fixableErrorCount: count(2, fixable),
    fixableWarningCount: count(1, fixable),
  };
}

function linterFor(folder: string, { fix, lenient }: Choices): ESLint {
  return new ESLint({
    // ESLint passes over any file outside its working folder.
    cwd: folder,
    overrideConfigFile: true,
    overrideConfig: [
      { files: ['**/*.{ts,tsx,cts,mts,js,jsx,cjs,mjs}'], languageOptions: { parser: tseslint.parser } },
      lenient ? plugin.configs.lenient : plugin.configs.recommended,
    ],
    fix: fix ? isOurs : false,
  });
}

/** Lints files wherever they lie, prints what ESLint says, and returns the number of errors. */
export async function lintFiles(files: string[], choices: Choices): Promise<number> {
  const linters = new Map<string, ESLint>();
  const results: ESLint.LintResult[] = [];
  for (const { filePath, text, save } of files.map((file) => openSourceFile(file, choices.fix))) {
    const folder = path.dirname(filePath);
    if (!linters.has(folder)) linters.set(folder, linterFor(folder, choices));
    const [result] = await linters.get(folder)!.lintText(text, { filePath });
    if (result.output !== undefined) save(result.output);
    results.push(withOurMessages(result));
  }

  const formatter = await new ESLint().loadFormatter('stylish');
  const report = await formatter.format(results);
  const linted = `Linted ${files.length} ${files.length === 1 ? 'file' : 'files'}`;
  const changed = choices.fix ? `, and changed ${results.filter(({ output }) => output).length}` : '';
  console.log(report ? `${report}\n${linted}${changed}.` : `${linted}${changed}. No problems.`);
  return results.reduce((total, { errorCount }) => total + errorCount, 0);
}
