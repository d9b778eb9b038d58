import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { packagePath } from './paths.mjs';

/** Compiles the schema of `tsdoc.json` to plain code, so that the loader does not need ajv when it runs. */
export function generateValidator(): void {
  const text = readFileSync(packagePath('tsdoc', 'schemas/tsdoc.schema.json'), 'utf8');
  const schema = JSON.parse(text, (key, value) => (key === 'description' ? undefined : value));
  const ajv = new Ajv({
    allErrors: true,
    allowUnionTypes: true,
    messages: false,
    verbose: true,
    code: { source: true, esm: true },
  });
  // Renamed into place, because a test run may be reading it.
  const file = packagePath('tsdoc-config', 'src/generated/validate.js');
  writeFileSync(`${file}.${process.pid}`, standaloneCode(ajv, ajv.compile(schema)));
  renameSync(`${file}.${process.pid}`, file);
}
