import { builtWith as buildFolderWith } from '../../../declarations/test/building.js';
import { withCommand } from '../running.js';

export { CLEAN, doc, MANIFEST, SECRET } from '../../../declarations/test/building.js';

/** A build, and the command in it. */
export function builtWith(...args) {
  const project = withCommand(buildFolderWith(...args));
  const finish = (...args) => project.run(['declarations', ...args]);

  /** The status of a run, and each of its reports in brief. */
  function reports(...args) {
    const { status, stdout } = finish(...args, '--format', 'json');
    const all = JSON.parse(stdout).flatMap(({ messages }) => messages);
    return [status, ...all.map(({ line, message }) => `${line}: ${message}`)];
  }
  return { ...project, finish, reports };
}
