import type { Command } from '../arguments/Command.js';
import { check } from './check.js';
import { coverage } from './coverage.js';
import { declarations } from './declarations.js';
import { examples } from './examples.js';
import { format } from './format.js';
import { init } from './init.js';
import { lsp } from './lsp.js';
import { verify } from './verify.js';

/** Every command, in the order of the help. */
export const commands: readonly Command[] = [
  verify,
  check,
  format,
  init,
  coverage,
  examples,
  declarations,
  lsp,
];
