import type { SourceFile } from '../comments/SourceFile.js';
import type { LintWorker } from './LintWorker.js';
import { parserProblems, SYNTAX_RULE, type Problem } from './Problem.js';
import type { LintJob } from './runEslint.js';

/** The problems of the source, and how they were found. */
export interface Report {
  readonly problems: readonly Problem[];
  /** Whether the rules ran. If not, the problems are the parser's. */
  readonly linted: boolean;
  /** A sentence on how it went. */
  readonly status: string;
}

interface Check {
  readonly file: SourceFile;
  readonly job: LintJob;
}

/** Finds the problems of the source: with ESLint where it can run, and otherwise with the parser alone. */
export class Checker {
  /** The check whose report is wanted. */
  private latest: Check | undefined;
  private running = false;
  /** Why the last check had to do without the rules; `undefined` if they ran. */
  private obstacle: string | undefined = 'Loading ESLint. Until then, these are the parser’s messages.';

  constructor(
    private readonly worker: Pick<LintWorker, 'run'>,
    /** Nothing is asked of the worker before this. */
    private readonly mayStart: Promise<unknown>,
    private readonly onReport: (report: Report) => void,
  ) {}

  /** Checks a source. Of the checks that pile up while the worker is busy, only the last is run. */
  check(file: SourceFile, job: LintJob): void {
    this.latest = { file, job };
    if (this.obstacle) this.reportWithoutRules(this.latest, this.obstacle, []);
    if (!this.running) void this.run();
  }

  /** Drops the report that is under way, because the source has changed. */
  cancel(): void {
    this.latest = undefined;
  }

  private async run(): Promise<void> {
    this.running = true;
    await this.mayStart;
    while (this.latest) {
      const check = this.latest;
      const problems = await this.lint(check.job);
      if (check !== this.latest) continue;
      this.latest = undefined;
      const count = Object.keys(check.job.rules).length;
      const status = `ESLint ran ${count} ${count === 1 ? 'rule' : 'rules'}.`;
      if (this.obstacle) this.reportWithoutRules(check, this.obstacle, problems);
      else this.onReport({ problems, linted: true, status });
    }
    this.running = false;
  }

  private async lint(job: LintJob): Promise<readonly Problem[]> {
    try {
      const { problems, parsed } = await this.worker.run('lint', job);
      this.obstacle = parsed
        ? undefined
        : 'The code does not parse, so only the parser checked the comments.';
      return problems;
    } catch (error) {
      this.obstacle = `Only the parser checked the comments, as ESLint failed: ${(error as Error).message}`;
      return [];
    }
  }

  private reportWithoutRules({ file, job }: Check, status: string, others: readonly Problem[]): void {
    const messages = SYNTAX_RULE in job.rules ? parserProblems(file) : [];
    const problems = [...others, ...messages.sort((a, b) => a.from - b.from)];
    this.onReport({ problems, linted: false, status });
  }
}
