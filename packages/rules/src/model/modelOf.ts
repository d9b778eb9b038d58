import { commentsOf } from '../comments/SourceComment.js';
import type { FileContext } from '../engine/Rule.js';
import { FileModel } from './FileModel.js';
import { type Model, otherFilesOf } from './model.js';
import { programModelOf } from './program/Project.js';

/** Whether the model of a file knows other files too, through a compiler's program or through its host. */
export function seesOtherFiles(context: FileContext): boolean {
  return !!(context.sourceCode.parserServices?.program ?? otherFilesOf(context));
}

const models = new WeakMap<object, Model>();

/** The most that can be known about the declarations that a file refers to. All rules share it. */
export function modelOf(context: FileContext): Model {
  const key = commentsOf(context);
  let model = models.get(key);
  if (!model) models.set(key, (model = programModelOf(context) ?? new FileModel(context)));
  return model;
}
