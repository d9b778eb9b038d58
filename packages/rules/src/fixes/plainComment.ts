import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { startOf } from '../declarations/position.js';

const DIRECTIVE =
  /^\s*(?:\/|!|eslint|globals?\s|@ts-|[#@]__|#(?:end)?region|tslint:|(?:prettier|biome|deno-lint|dprint)-ignore|oxlint-|(?:istanbul|[cv]8) ignore|cspell:)/;

/**
 * A code span, an inline tag, a tag that starts a line or an escape; or else a character that TSDoc would act
 * on.
 */
const MARKUP_OR_SPECIAL = /(`[^`]+`|\{@[a-z]+[^{}]*\}|^@[a-z]+\b|\\\p{P})|[@{}<>\\`]/giu;

/** Turns the ordinary comment directly above a statement or member into a doc comment, if there is one. */
export function docCommentFromPlain(
  sourceCode: TSESLint.SourceCode,
  node: TSESTree.Node,
): TSESLint.RuleFix | undefined {
  const comments = commentsAbove(sourceCode, node);
  const lines = comments.flatMap(linesOf);
  if (lines.every((line) => line.trim() === '')) return undefined;

  const range: [number, number] = [comments[0].range[0], comments.at(-1)!.range[1]];
  const { line, column } = comments[0].loc.start;
  const indent = sourceCode.lines[line - 1].slice(0, column);
  const lineEnd = sourceCode.text[sourceCode.text.indexOf('\n', range[1]) - 1] === '\r' ? '\r\n' : '\n';
  const escaped = escapeProse(lines);
  const text =
    escaped.length === 1
      ? `/** ${escaped[0].trim()} */`
      : ['/**', ...escaped.map((content) => ` * ${content}`.trimEnd()), ' */'].join(lineEnd + indent);
  return { range, text };
}

/**
 * One block comment or a run of line comments, each alone on its lines. Directives below them stay in place.
 */
function commentsAbove(sourceCode: TSESLint.SourceCode, node: TSESTree.Node): TSESTree.Comment[] {
  const first = sourceCode.getTokenByRangeStart(startOf(node));
  if (!first || !startsItsLine(sourceCode, first)) return [];
  const run: TSESTree.Comment[] = [];
  let below: TSESTree.Token = first;
  for (const comment of sourceCode.getCommentsBefore(first).reverse()) {
    const isDirective = DIRECTIVE.test(comment.value);
    const isPlain =
      comment.type === 'Line' ? true : comment.type === 'Block' && !comment.value.startsWith('*');
    if (comment.loc.end.line !== below.loc.start.line - 1 || !startsItsLine(sourceCode, comment)) break;
    if (!isPlain || sourceCode.text.startsWith('#!', comment.range[0])) break;
    if (run.length > 0 && (isDirective || comment.type === 'Block' || below.type === 'Block')) break;
    if (!isDirective) run.push(comment);
    below = comment;
  }
  return run.reverse();
}

function startsItsLine(sourceCode: TSESLint.SourceCode, token: TSESTree.Token): boolean {
  return sourceCode.getTokenBefore(token, { includeComments: true })?.loc.end.line !== token.loc.start.line;
}

function linesOf({ type, value }: TSESTree.Comment): string[] {
  if (type === 'Line') return [value.replace(/^ /, '')];
  return value
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replace(/^\s*(?:\*(?: |$))?/, ''));
}

/** Keeps prose as prose, and keeps any text from ending the comment. */
function escapeProse(lines: string[]): string[] {
  let isFenced = false;
  return lines.map((line) => {
    const isFence = line.trimStart().startsWith('```');
    if (isFence) isFenced = !isFenced;
    const text =
      isFence || isFenced ? line : line.replace(MARKUP_OR_SPECIAL, (match, markup) => markup ?? `\\${match}`);
    return text.replaceAll('*/', '*\\/');
  });
}
