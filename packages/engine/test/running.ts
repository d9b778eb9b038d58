// Runs the engine's source in a temporary project.
import { writeFileSync } from 'node:fs';
import { compilers, runner, scalesWith } from '../../examples/test/scales.js';
import { Engine } from '../src/Engine.js';
import { RuleRegistry } from '../src/rules/RuleRegistry.js';
import { verifyTask } from '../src/tasks.js';

export const save = (filePath, { text }) => writeFileSync(filePath, text);

/** A package with TypeScript installed, and `verify` in it. */
export function verifying(files, setUp) {
  const project = scalesWith(files, setUp);

  function verify({ runs = false, explains = false, mode, ...options } = {}) {
    const task = verifyTask({ compilers, runner: runs ? runner : undefined });
    const engine = new Engine(task, { folder: project.folder, registry: new RuleRegistry(), explains });
    const suppressions = { places: [], update: mode && { mode, save } };
    return engine.run(engine.select([]).inputs, { suppressions, ...options });
  }

  /** Each report as "line level rule reason". */
  async function reports(options) {
    const all = (await verify(options)).results.flatMap(({ diagnostics }) => diagnostics);
    return all.map(({ line, severity, ruleId, messageId }) =>
      [line, severity === 2 ? 'error' : 'warn', ruleId, messageId].join(' ').trim(),
    );
  }
  return { ...project, verify, reports };
}
