import type { Config } from '../config/Config.js';
import { type Choices, withLayer } from '../config/RuleSet.js';
import { type SourceFile, Unreadable } from '../files/StoredText.js';
import { type FileResult, type Problem, resultOf, Severity, unreadableResult } from './Report.js';
import { Project } from '../modules/Project.js';
import type { Parsed, ProjectFile } from '../modules/ProjectFile.js';
import { TOO_DEEP } from '../syntax/parse.js';
import { assertConfigured } from './contextOf.js';
import { byPlace, directivesIn, inlineLayerOf, withoutDisabled } from './directives.js';
import { encodingWarningsOf } from './encodingWarning.js';
import { applyFixes } from './fixes.js';
import { runRules } from './runRules.js';

/** ESLint's limit. */
const MOST_FIX_PASSES = 10;

/** What to do with each file. It is plain data, so that it can be sent to another thread. */
export interface Job {
  config: Config;
  choices: Choices;
  fix: boolean;
  /** Whether to leave warnings unfixed, as ESLint does with those that it does not show. */
  isQuiet?: boolean;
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
  private readonly project: Project;

  constructor(job: Job, project = new Project(job.config, job.choices)) {
    this.job = job;
    this.project = project;
  }

  /** Lints the file at a path, or a text that stands for it. */
  lint(filePath: string, source?: SourceFile): Outcome {
    const file = this.project.fileAt(filePath);
    this.project.subject = file;
    if (source) file.source = source;
    try {
      return this.lintAndFix(filePath, file);
    } catch (error) {
      const cause = isStackOverflow(error) ? new Unreadable(TOO_DEEP) : error;
      return { result: unreadableResult(cause, filePath, file.text) };
    } finally {
      this.project.trees.endTask();
    }
  }

  private lintAndFix(filePath: string, file: ProjectFile): Outcome {
    const original = file.source;
    let problems = this.problemsOf(filePath, file.parsed);
    for (let pass = 0; this.job.fix && pass < MOST_FIX_PASSES; pass++) {
      const fixes = problems.flatMap(({ fix, severity }) =>
        fix && (severity === Severity.error || !this.job.isQuiet) ? fix : [],
      );
      if (fixes.length === 0) break;
      file.source = { ...original, text: applyFixes(file.text, fixes) };
      problems = this.problemsOf(filePath, file.parsed);
    }
    const fixed = file.text === original.text ? undefined : file.source;
    return { result: resultOf(filePath, problems, file.parsed.sourceCode.lineTable), fixed };
  }

  private problemsOf(filePath: string, { sourceCode, context }: Parsed): Problem[] {
    const { choices, withSuggestions } = this.job;
    assertConfigured(context);
    const configured = this.project.ruleSetOf(filePath);
    const directives = directivesIn(sourceCode.getAllComments());
    const ruleSet = choices.only ? configured : withLayer(configured, inlineLayerOf(directives));
    const problems = [...encodingWarningsOf(context), ...runRules(context, ruleSet, withSuggestions)];
    return withoutDisabled(problems.sort(byPlace), directives);
  }
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
