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

/** A way to hand the source to the parser. */
interface Framing {
  readonly filename: string;
  readonly before: string;
  readonly after: string;
}

const TYPESCRIPT: Framing = { filename: '/source.ts', before: '', after: '' };
/** No one grammar has both JSX and `<T>value`. */
const WITH_JSX: Framing = { ...TYPESCRIPT, filename: '/source.tsx' };
/** People paste a method or a property without its class. */
const MEMBERS: Framing = { ...TYPESCRIPT, before: 'abstract class Pasted {\n', after: '\n}' };

function framed({ before, after }: Framing, source: string): string {
  return before + source + after;
}

/** Lints the source in the first framing in which it parses, or else in the one that gets furthest. */
function verify(job: LintJob): { framing: Framing; messages: Eslint.LintMessage[] } {
  const attempt = (framing: Framing): ReturnType<typeof verify> => ({
    framing,
    messages: linter.verify(framed(framing, job.source), configure(job), framing.filename),
  });
  const reach = ({ messages }: ReturnType<typeof verify>): number =>
    messages.some(isParseError) ? messages[0].line : Infinity;

  let best = attempt(TYPESCRIPT);
  if (reach(best) < Infinity && /<\/|\/>/.test(job.source)) {
    const withJsx = attempt(WITH_JSX);
    if (reach(withJsx) > reach(best)) best = withJsx;
  }
  if (reach(best) === Infinity) return best;
  const asMembers = attempt(MEMBERS);
  return reach(asMembers) === Infinity ? asMembers : best;
}

function isParseError({ fatal, message }: Eslint.LintMessage): boolean {
  return fatal === true && message.startsWith('Parsing error');
}

/** Runs the plugin's rules. */
export function lint(job: LintJob): LintResult {
  const { framing, messages } = verify(job);
  const source = framed(framing, job.source);
  const inSource = (offset: number): number =>
    Math.min(Math.max(offset - framing.before.length, 0), job.source.length);
  // ESLint counts from after a byte-order mark.
  const start = source.startsWith('\uFEFF') ? 1 : 0;
  const breaks = source.matchAll(/\r\n|[\r\n\u2028\u2029]/g);
  const lineStarts = [start, ...Array.from(breaks, (match) => match.index + match[0].length)];
  const offsetOf = (line = 1, column = 1): number =>
    inSource((lineStarts[line - 1] ?? start) + Math.max(column - 1, 0));
  const toFix = ({ range, text }: Rule.Fix): Fix => ({
    from: inSource(start + range[0]),
    to: inSource(start + range[1]),
    insert: text,
  });

  const problems = messages
    .filter(({ ruleId }) => ruleId === null || ruleId.startsWith('tsdoc/'))
    .filter(({ messageId = '' }) => !CONFIG_MESSAGE_IDS.includes(messageId))
    .map((message): Problem => {
      const { ruleId, messageId = '', line, column, endLine = line, endColumn = column, fix } = message;
      const suggestions = (message.suggestions ?? []).map(({ desc, fix }) => ({
        ...toFix(fix),
        suggestion: desc.replace(/\.$/, ''),
      }));
      return {
        rule: ruleId ?? (isParseError(message) ? 'TypeScript' : 'ESLint'),
        messageId,
        text: messageId ? message.message.replace(`${messageId}: `, '') : message.message,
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
  const { framing } = verify(job);
  const { output } = linter.verifyAndFix(framed(framing, job.source), configure(job), framing.filename);
  return output.slice(framing.before.length, output.length - framing.after.length);
}
