import type { Config } from '../config/Config.js';
import { type Choices, type RuleSet, ruleSetFinder, withLayer } from '../config/RuleSet.js';
import { readSourceFile, type SourceFile, Unreadable } from '../files/SourceFile.js';
import { type FileResult, type Problem, resultOf, unreadableResult } from '../output/Report.js';
import { TOO_DEEP } from '../syntax/parse.js';
import { SourceCode } from '../syntax/SourceCode.js';
import { assertConfigured, contextOf } from './contextOf.js';
import { directivesIn, inlineLayerOf, withoutDisabled } from './directives.js';
import { applyFixes } from './fixes.js';
import { runRules } from './runRules.js';

/** ESLint's limit. */
const MOST_FIX_PASSES = 10;

/** What to do with each file. It is plain data, so that it can be sent to another thread. */
export interface Job {
  config: Config;
  choices: Choices;
  fix: boolean;
  /** Whether to work out the suggestions, which only JSON shows. */
  withSuggestions?: boolean;
}

/** What is left to report about a file, and its new text if fixes have changed it. */
export interface Outcome {
  result: FileResult;
  fixed?: SourceFile;
}

/** Runs the plugin's rules on one file after another. It writes nothing. */
export class Linter {
  private readonly job: Job;
  private readonly ruleSetOf: (filePath: string) => RuleSet;

  constructor(job: Job) {
    this.job = job;
    this.ruleSetOf = ruleSetFinder(job.config, job.choices);
  }

  /** Reads a file and lints it. */
  lintPath(filePath: string): Outcome {
    try {
      return this.lint(readSourceFile(filePath));
    } catch (error) {
      return { result: unreadableResult(error, filePath) };
    }
  }

  /** Lints a file that has been read. */
  lint(file: SourceFile): Outcome {
    try {
      return this.lintAndFix(file);
    } catch (error) {
      const cause = isStackOverflow(error) ? new Unreadable(TOO_DEEP) : error;
      return { result: unreadableResult(cause, file.filePath, file.text) };
    }
  }

  private lintAndFix(file: SourceFile): Outcome {
    const { filePath } = file;
    let sourceCode = new SourceCode(filePath, file.text);
    let problems = this.problemsOf(filePath, sourceCode);
    for (let pass = 0; this.job.fix && pass < MOST_FIX_PASSES; pass++) {
      const fixes = problems.flatMap(({ fix }) => fix ?? []);
      if (fixes.length === 0) break;
      sourceCode = new SourceCode(filePath, applyFixes(sourceCode.text, fixes));
      problems = this.problemsOf(filePath, sourceCode);
    }
    const { text, lineTable } = sourceCode;
    const fixed = text === file.text ? undefined : { ...file, text };
    return { result: resultOf(filePath, problems, lineTable), fixed };
  }

  private problemsOf(filePath: string, sourceCode: SourceCode): Problem[] {
    const { config, choices, withSuggestions } = this.job;
    const configured = this.ruleSetOf(filePath);
    const context = contextOf(sourceCode, { filePath, folder: config.folder, settings: configured.settings });
    assertConfigured(context);
    const directives = directivesIn(sourceCode.getAllComments());
    const ruleSet = choices.only ? configured : withLayer(configured, inlineLayerOf(directives));
    return withoutDisabled(runRules(context, ruleSet, withSuggestions), directives);
  }
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
