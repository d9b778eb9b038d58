import { commentsOf } from '../comments.js';
import type { FileContext } from '../rule.js';
import { FileModel } from './file/FileModel.js';
import type { Model } from './model.js';
import { programModelOf } from './program/Project.js';

const models = new WeakMap<object, Model>();

/** The most that can be known about the declarations that a file refers to. All rules share it. */
export function modelOf(context: FileContext): Model {
  const key = commentsOf(context);
  let model = models.get(key);
  if (!model) models.set(key, (model = programModelOf(context) ?? new FileModel(context)));
  return model;
}
