import { Project } from './Project.js';
import { ProjectFile } from './ProjectFile.js';
import { Trees } from './Trees.js';

/** A file cannot be checked without a look at another. */
export class NeedsOtherFiles extends Error {}

function refuse(): never {
  throw new NeedsOtherFiles();
}

/** A project that keeps no file and follows no import, so that a worker thread needs little memory. */
export class LoneFiles extends Project {
  override readonly trees = new Trees(0);

  override fileAt(filePath: string): ProjectFile {
    return new ProjectFile(this, filePath, filePath);
  }

  override resolve(): never {
    refuse();
  }

  override homeOf(): never {
    refuse();
  }
}
