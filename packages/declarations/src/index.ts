// What the command needs for `declarations`. The package is private, and the build puts it into the command.
export type { CommentSummary } from './comments/Comments.js';
export type { LeftOut } from './files/selection.js';
export { type DeclarationResult, finishDeclarations } from './finishDeclarations.js';
export type { ExportAdvice } from './levels/manifests.js';
export { DECLARATION_RULES } from './plan/declarationRules.js';
