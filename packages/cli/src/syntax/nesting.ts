// oxc-parser recurses on the machine's stack, and an overflow there ends the whole process. So a text that may be
// nested deeply is first parsed in a process that can be spared.
import { spawnSync } from 'node:child_process';
import type { ParserOptions } from 'oxc-parser';

/** The costliest constructs overflow a stack of `STACK_MEGABYTES` at about three times this depth. */
const SAFE_DEPTH = 1000;
/** The stack of Node's main thread, and so the one that our other threads get. */
export const STACK_MEGABYTES = 8;
const MOST_TRIAL_MS = 20_000;

/** A comment, a string, a word or any other character. A template or a pattern is read as if it were code. */
const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|[\w$]+|\S/g;

/** The tokens that have been seen since a bracket opened. */
interface Bracket {
  /** The depth at which it opened. */
  start: number;
  /** The open `<` among them. A comma after one may stand between type arguments, and then ends no item. */
  angles: number;
}

/**
 * Whether the tree may be deeper than is safe. Any token may add a level, as in `a + b + c` or `!!!a`, until a
 * comma, a semicolon or a declaration starts the next item within the same brackets.
 */
function mayBeDeep(text: string): boolean {
  const outer: Bracket[] = [];
  let bracket: Bracket = { start: 0, angles: 0 };
  let depth = 0;
  let beforeSemicolon = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    switch (token) {
      case '(':
      case '[':
      case '{':
        outer.push(bracket);
        bracket = { start: ++depth, angles: 0 };
        break;
      case ')':
      case ']':
      case '}':
        depth = bracket.start;
        bracket = outer.pop() ?? bracket;
        break;
      case '<':
        bracket.angles++;
        depth++;
        break;
      case '>':
        bracket.angles = Math.max(bracket.angles - 1, 0);
        break;
      case ';':
      case 'export':
      case 'const':
      case 'interface':
        beforeSemicolon = depth;
        depth = bracket.start + bracket.angles;
        break;
      case 'else':
        depth = Math.max(depth, beforeSemicolon);
        break;
      case ',':
        depth = bracket.start + bracket.angles;
        break;
      default:
        depth++;
    }
    if (depth > SAFE_DEPTH) return true;
  }
  return false;
}

/** It runs on half the stack that the real parse will have. */
const TRIAL = `
  const job = 'const [parser, ...call] = require("node:worker_threads").workerData; require(parser).parseSync(...call)';
  const workerData = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const resourceLimits = { stackSizeMb: ${STACK_MEGABYTES / 2} };
  new (require('node:worker_threads').Worker)(job, { eval: true, workerData, resourceLimits });`;

/** Whether oxc-parser can parse a text without bringing the process down. */
export function isSafeToParse(text: string, options: ParserOptions): boolean {
  if (text.length <= SAFE_DEPTH || !mayBeDeep(text)) return true;
  const input = JSON.stringify([require.resolve('oxc-parser'), 'trial', text, options]);
  return spawnSync(process.execPath, ['--eval', TRIAL], { input, timeout: MOST_TRIAL_MS }).status === 0;
}
