// What the command needs of the workspace. The package is private, and the build puts it into the command.
export { EntryIndex } from './api/EntryIndex.js';
export { FurtherExports } from './api/FurtherExports.js';
export type { Gap } from './api/Gaps.js';
export type { Item } from './api/Item.js';
export { type PublicApi, publicApiOf } from './api/PublicApi.js';
export { type OpenStar, Releases } from '../../declarations/src/levels/Releases.js';
export { type Completions, completionsAt } from './assist/completions.js';
export { definitionsAt } from './assist/definitions.js';
export { inheritedAt } from './assist/inheritedAt.js';
export type { Subject } from './assist/FileView.js';
export { type Config, Severity } from './config/Config.js';
export { assertConfigured, Configuration, type WorkspaceOptions } from './config/Configuration.js';
export { assertSource, findFiles, type FoundFiles } from './config/findFiles.js';
export { CONFIG_NAME } from './config/loadConfig.js';
export { readCheckedJson } from './config/readCheckedJson.js';
export type { RuleSet } from './config/RuleSet.js';
export type { Schema } from './config/schema.js';
export { decode, encode, UTF_8 } from './files/encoding.js';
export { causeOf, Failure, unknownName } from './files/Failure.js';
export { FileSystem } from './files/FileSystem.js';
export { isGenerated } from './files/generated.js';
export { repositoryAround, trackedDeclarationsIn } from './files/git.js';
export {
  foldersUpFrom,
  installedFolderOf,
  isCode,
  isComponent,
  isPage,
  isSource,
  isWithin,
  relativePath,
} from './files/paths.js';
export { readJsonFile } from './files/readJsonFile.js';
export { assertSize, type StoredText, unlessUnreadable, Unreadable } from './files/StoredText.js';
export { filesBelow, walkReaches } from './files/walk.js';
export { type Diagnostic, placeAt, unreadableDiagnostic } from './lint/Diagnostic.js';
export { byPlace } from './lint/directives.js';
export { Memo, MemoTable } from './memos/Memo.js';
export { Viewpoint } from './model/Viewpoint.js';
export { Module } from './modules/Module.js';
export { Modules } from './modules/Modules.js';
export { exportedNames } from './modules/origins.js';
export { ASSIGNED, type Import, importBehind, WHOLE } from './modules/outline.js';
export { type Shipment, Shipments } from '../../declarations/src/files/PublishedFiles.js';
export { scriptsBeside } from './packages/Builds.js';
export {
  type DeclarationEntry,
  ENTRY_LEVELS,
  type EntryLevel,
  isLevelFile,
  LEVEL_HEADER,
  levelPathOf,
} from '../../declarations/src/files/declarationEntries.js';
export type { Variant } from './packages/EntryPoints.js';
export { partsOf, subpathIn, subpathsOf } from './packages/manifest.js';
export { isPublic, type Package } from './packages/Packages.js';
export { targetsFor } from './packages/patternMaps.js';
export type { Tsconfig } from './packages/readTsconfig.js';
export { ParsedFile } from './syntax/ParsedFile.js';
export { type Diagnosis, Workspace } from './Workspace.js';
