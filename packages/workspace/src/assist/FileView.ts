import type { FileModel, SourceFile } from '@tsdoc-kit/rules';
import type { Viewpoint } from '../model/Viewpoint.js';

/** The file that one question is about, and what it sees of the others. It must not outlive the answer. */
export interface FileView {
  file: SourceFile;
  model: FileModel;
  viewpoint: Viewpoint;
}
