import plugin from '@tsdoc-kit/eslint-plugin-tsdoc';
import type { TSDocDialect } from '@tsdoc-kit/tsdoc';
import { parseForESLint } from '@typescript-eslint/parser';
import type { Linter as Eslint, Rule } from 'eslint';
import { Linter } from 'eslint/universal';
import type { Fix, Problem } from './Problem.js';

/** A source and the settings to lint it with. */
export interface LintJob {
  readonly source: string;
  /** The content of `tsdoc.json`. */
  readonly config: object;
  readonly dialect: TSDocDialect;
  readonly rules: Partial<Eslint.RulesRecord>;
}

/** What ESLint found. */
export interface LintResult {
  readonly problems: readonly Problem[];
  /** Whether the code parsed. If not, no rule ran, and the one problem says why. */
  readonly parsed: boolean;
}

/** The page shows what is wrong with `tsdoc.json` in that editor, and not at the top of the source. */
const CONFIG_MESSAGE_IDS = ['error-loading-config-file', 'error-applying-config'];

const linter = new Linter({ cwd: '/' });

function configure({ config, dialect, rules }: LintJob): Eslint.Config {
  return {
    files: ['**/*.ts', '**/*.tsx'],
    plugins: { tsdoc: plugin },
    languageOptions: { parser: { parseForESLint }, parserOptions: { tsconfigRootDir: '/' } },
    // A pasted file may disable rules of other plugins, and "Fix all" must leave those comments alone.
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    settings: { tsdoc: { config, dialect } },
    rules,
  };
}

/** Lints as `.ts`, and as `.tsx` if that parses further. No one grammar has both JSX and `<T>value`. */
function verify(job: LintJob): { filename: string; messages: Eslint.LintMessage[] } {
  const attempt = (filename: string): ReturnType<typeof verify> => ({
    filename,
    messages: linter.verify(job.source, configure(job), filename),
  });
  const reach = ({ messages }: ReturnType<typeof verify>): number =>
    messages.some(isParseError) ? messages[0].line : Infinity;

  const plain = attempt('/source.ts');
  if (reach(plain) === Infinity || !/<\/|\/>/.test(job.source)) return plain;
  const withJsx = attempt('/source.tsx');
  return reach(withJsx) > reach(plain) ? withJsx : plain;
}

function isParseError({ fatal, message }: Eslint.LintMessage): boolean {
  return fatal === true && message.startsWith('Parsing error');
}

/** Runs the plugin's rules. */
export function lint(job: LintJob): LintResult {
  const { source } = job;
  // ESLint counts from after a byte-order mark.
  const start = source.startsWith('\uFEFF') ? 1 : 0;
  const breaks = source.matchAll(/\r\n|[\r\n\u2028\u2029]/g);
  const lineStarts = [start, ...Array.from(breaks, (match) => match.index + match[0].length)];
  const offsetOf = (line = 1, column = 1): number =>
    Math.min((lineStarts[line - 1] ?? start) + Math.max(column - 1, 0), source.length);
  const toFix = ({ range, text }: Rule.Fix): Fix => ({
    from: start + range[0],
    to: start + range[1],
    insert: text,
  });

  const { messages } = verify(job);
  const problems = messages
    .filter(({ ruleId }) => ruleId === null || ruleId.startsWith('tsdoc/'))
    .filter(({ messageId = '' }) => !CONFIG_MESSAGE_IDS.includes(messageId))
    .map((message): Problem => {
      const { ruleId, messageId = '', line, column, endLine = line, endColumn = column, fix } = message;
      const suggestions = (message.suggestions ?? []).map(({ desc, fix }) => ({
        ...toFix(fix),
        suggestion: desc,
      }));
      return {
        rule: ruleId ?? (isParseError(message) ? 'TypeScript' : 'ESLint'),
        messageId,
        text: message.message.replace(`${messageId}: `, ''),
        severity: message.severity === 2 ? 'error' : 'warning',
        from: offsetOf(line, column),
        to: offsetOf(endLine, endColumn),
        fixes: fix ? [toFix(fix), ...suggestions] : suggestions,
      };
    });
  return { problems, parsed: !messages.some(isParseError) };
}

/** The source after `eslint --fix`. */
export function fixAll(job: LintJob): string {
  return linter.verifyAndFix(job.source, configure(job), { filename: verify(job).filename }).output;
}
