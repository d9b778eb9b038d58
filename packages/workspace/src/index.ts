export { type Config } from './config/Config.js';
export { type RuleSet } from './config/RuleSet.js';
export { assertSource, findFiles } from './config/findFiles.js';
export { loadConfig } from './config/loadConfig.js';
export { ignoreListOf } from './config/patterns.js';
export { presets, rules } from './config/plugin.js';
export { Failure, causeOf, unknownName } from './files/Failure.js';
export {
  Unreadable,
  readSourceFile,
  readStandardInput,
  tryReadText,
  type SourceFile,
} from './files/StoredText.js';
export { encode } from './files/encoding.js';
export { findUpward, isSource, isWithin, relativePath } from './files/paths.js';
export { readJsonFile } from './files/readJsonFile.js';
export { statusOf } from './files/walk.js';
export { Linter, type Job, type Outcome } from './lint/Linter.js';
export {
  Severity,
  problemsIn,
  resultOf,
  type Excerpt,
  type FileResult,
  type Problem,
  type Report,
  unreadableResult,
} from './lint/Report.js';
export { assertConfigured, contextOf } from './lint/contextOf.js';
export { defaultValueOf } from './model/entities.js';
export { LoneFiles, NeedsOtherFiles } from './modules/LoneFiles.js';
export { Project } from './modules/Project.js';
export { type ProjectFile } from './modules/ProjectFile.js';
export { exportedNames, originsOf, type Origin, type Step } from './modules/origins.js';
export { ASSIGNED, WHOLE, exportsOf } from './modules/outline.js';
export { installedFolderOf, type Package } from './packages/Packages.js';
export { entryPointsOf, sourceOf } from './packages/entryPoints.js';
export { Lines } from './syntax/Lines.js';
export { SourceCode } from './syntax/SourceCode.js';
export { STACK_MEGABYTES } from './syntax/nesting.js';
