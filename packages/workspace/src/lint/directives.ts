// `eslint-disable`, `oxlint-disable` and their kin, and `eslint` comments that set a rule for one file.
import { linesOf, type Position, type SourceFile } from '@tsdoc-kit/rules';
import { parse as parseJsonc } from 'jsonc-parser';
import type { Layer, RuleEntry } from '../config/Config.js';
import { findMistake } from '../config/findMistake.js';
import { ruleSchemas } from '../config/schema.js';
import { type Diagnostic, type Place, placeAt } from './Diagnostic.js';

/** A comment that is addressed to a linter. */
export interface Directive {
  place: Place;
  /** As ESLint has it. */
  name: string;
  /** What follows the name, up to any reason. */
  argument: string;
}

/** From a place on, some rules, or all, are off or on. */
interface Switch extends Position {
  isOff: boolean;
  ruleIds: string[];
}

const NAME = /^\s*(eslint|oxlint(?=-))(-enable|-disable(?:(?:-next)?-line)?)?(?:\s|$)/;
const REASON = /\s-{2,}\s/;
const OUR_RULE = /(?<![\w/@-])(tsdoc\/[\w-]+)["']?\s*:/g;
const BARE_WORD_OR_STRING = /"[^"]*"|'([^']*)'|(?!true\b|false\b)\b([a-z]\w*)/gi;

/** The directives of a file. ESLint takes a line comment only for one line, and oxlint for any. */
export function directivesIn(file: SourceFile): Directive[] {
  return file.comments.flatMap((comment) => {
    const [written, linter, action = ''] = NAME.exec(comment.value) ?? [];
    if (!written || (comment.type === 'Line' && linter === 'eslint' && !action.endsWith('-line'))) return [];
    return {
      place: placeAt(linesOf(file), comment),
      name: `eslint${action}`,
      argument: comment.value.split(REASON)[0].slice(written.length),
    };
  });
}

/** The rules of ours that `eslint` comments set. ESLint takes them with or without quotes. */
export function inlineLayerOf(directives: Directive[]): Layer {
  const rules: Record<string, RuleEntry> = {};
  for (const { argument } of directives.filter(({ name }) => name === 'eslint')) {
    const parts = argument.split(OUR_RULE);
    for (let index = 1; index < parts.length; index += 2) {
      const ruleId = parts[index];
      const json = parts[index + 1].replace(BARE_WORD_OR_STRING, (match, single, bare) =>
        match.startsWith('"') ? match : JSON.stringify(single ?? bare),
      );
      const entry = parseJsonc(json);
      if (ruleId in ruleSchemas && !findMistake(entry, ruleSchemas[ruleId])) rules[ruleId] = entry;
    }
  }
  return { rules };
}

function ruleIdsOf({ argument }: Directive): string[] {
  return argument
    .split(',')
    .map((ruleId) => ruleId.trim().replace(/^(['"])(.*)\1$/s, '$2'))
    .filter(Boolean);
}

function blockSwitchesOf(directive: Directive): Switch[] {
  const { name, place } = directive;
  if (name !== 'eslint-disable' && name !== 'eslint-enable') return [];
  const { line, column } = place;
  return [{ line, column, isOff: name === 'eslint-disable', ruleIds: ruleIdsOf(directive) }];
}

function lineSwitchesOf(directive: Directive): Switch[] {
  const { line: firstLine, endLine } = directive.place;
  const isForOwnLine = directive.name === 'eslint-disable-line' && firstLine === endLine;
  if (!isForOwnLine && directive.name !== 'eslint-disable-next-line') return [];
  const line = isForOwnLine ? endLine : endLine + 1;
  const ruleIds = ruleIdsOf(directive);
  return [
    { line, column: 1, isOff: true, ruleIds },
    { line: line + 1, column: 0, isOff: false, ruleIds },
  ];
}

/** The order of the file. */
export function byPlace(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

function whereOn(problems: Diagnostic[], switches: Switch[]): Diagnostic[] {
  const pending = switches.sort(byPlace).reverse();
  const named = new Map<string | null, boolean>();
  let areOthersOff = false;
  return problems.filter((problem) => {
    while (pending.length > 0 && byPlace(pending.at(-1)!, problem) <= 0) {
      const { isOff, ruleIds } = pending.pop()!;
      for (const ruleId of ruleIds) named.set(ruleId, isOff);
      if (ruleIds.length > 0) continue;
      named.clear();
      areOthersOff = isOff;
    }
    return !(named.get(problem.ruleId) ?? areOthersOff);
  });
}

/** Those of a file's problems, which are in order, that no directive switches off. */
export function withoutDisabled(problems: Diagnostic[], directives: Directive[]): Diagnostic[] {
  return whereOn(whereOn(problems, directives.flatMap(blockSwitchesOf)), directives.flatMap(lineSwitchesOf));
}
