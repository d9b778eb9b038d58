import { github } from './github.js';
import { json } from './json.js';
import type { Report } from './Report.js';
import { sarif } from './sarif.js';
import { stylish } from './stylish.js';

/** The ways to print problems, by the name that `--format` takes. */
export const formats = { stylish, json, github, sarif } satisfies Record<string, (report: Report) => string>;
