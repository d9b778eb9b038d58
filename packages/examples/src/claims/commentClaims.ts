// The comments with which an example says what its statements give.
import { type Comment, dottedName, linesOf, type SourceFile, tokenAfter } from '@tsdoc-kit/rules';
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Example } from '../finding/Example.js';
import { firstLineOf, isInert, nodesOf, runsOn, variablesIn } from '../syntax/nodes.js';
import { ARROW, commentAloneOn, commentBelow } from '../syntax/remarks.js';
import { exceptionIn, type Expectation, literalIn, valueIn } from './expectations.js';

type Node = TSESTree.Node;
type Statement = TSESTree.ExpressionStatement | TSESTree.VariableDeclaration;

/** What a comment says of the statement before it. */
export interface ResultClaim {
  kind: 'result';
  range: Range;
  statement: Statement;
  /** The part of it whose value is meant. */
  expression: Node;
  expectation: Expectation;
  /** As in `ValueClaim`. */
  isLogged: boolean;
  isBare: boolean;
  isLoose: boolean;
}

/** An arrow that belongs to no statement, or stands in code that does not parse. */
export interface StrayClaim {
  kind: 'stray';
  range: Range;
}

/** What a comment has been read as. One that is about an assertion expects nothing more. */
interface CommentMeaning {
  comment: Comment;
  expectation?: Expectation | undefined;
  isBare: boolean;
}

/** After an assertion, "throws" speaks of what is asserted. */
const ASSERTS = /^(?:await )?(?:assert|expect|throws|rejects)\b/;
const LOGS = /^console\.(?:log|info|debug|warn|error|dir)$/;

function isStatement(node: Node): node is Statement {
  const standsInBlock = node.parent?.type === 'Program' || node.parent?.type === 'BlockStatement';
  return standsInBlock && (node.type === 'ExpressionStatement' || node.type === 'VariableDeclaration');
}

function valuePartOf(
  statement: Statement,
): Pick<ResultClaim, 'expression' | 'isLogged' | 'isLoose'> | undefined {
  if (statement.type === 'VariableDeclaration') {
    const { id, init } = statement.declarations.at(-1)!;
    return init ? { expression: init, isLogged: false, isLoose: id.type !== 'Identifier' } : undefined;
  }
  const { expression } = statement;
  if (expression.type !== 'CallExpression' || !LOGS.test(dottedName(expression.callee) ?? ''))
    return { expression, isLogged: false, isLoose: /^(?:Assignment|Update)/.test(expression.type) };
  const [logged, further] = expression.arguments;
  return logged && logged.type !== 'SpreadElement'
    ? { expression: logged, isLogged: true, isLoose: !!further }
    : undefined;
}

/** The comments on the lines directly below one, which continue it. */
function commentsContinuing(source: SourceFile, { end }: Comment): Comment[] {
  const comments: Comment[] = [];
  for (let line = linesOf(source).lineAt(end) + 1, next; (next = commentAloneOn(source, line)); line++)
    comments.push(next);
  return comments;
}

function meaningAfter(
  statement: Statement,
  expression: Node,
  example: Example,
  variables: Set<string>,
): CommentMeaning | undefined {
  const source = example.source!;
  const lines = linesOf(source);
  const line = lines.lineAt(statement.range[1]);
  const next = tokenAfter(source, statement.range[1]);
  if (!next || next.type === 'Code') return undefined;
  const beside = lines.lineAt(next.pos) === line ? next : undefined;

  for (const comment of [beside ?? [], commentBelow(source, line) ?? []].flat()) {
    const exception = exceptionIn(comment.value);
    if (exception && ASSERTS.test(source.text.slice(...expression.range))) return { comment, isBare: false };
    if (exception) return { comment, expectation: exception, isBare: false };
    if (!ARROW.test(comment.value)) continue;
    const more = commentsContinuing(source, comment).map(({ value }) => value);
    // Several arrows in a row show what is logged, or what comes in turn.
    const expectation: Expectation = more.some((text) => ARROW.test(text))
      ? { kind: 'words' }
      : valueIn([...comment.value.replace(ARROW, '').split('\n'), ...more], example, variables);
    return { comment, expectation, isBare: false };
  }
  // After `const limit = 5000`, a "5" is a remark.
  const isGiven = statement.type === 'VariableDeclaration' && isInert(source, expression);
  const expectation = beside && !isGiven ? literalIn(beside.value, example) : undefined;
  return expectation && { comment: beside!, expectation, isBare: true };
}

/** Without a tree, each line comment that starts with an arrow is taken for a claim. */
function arrowsIn(code: string): StrayClaim[] {
  return Array.from(code.matchAll(/\/\/(.*)/g)).flatMap(({ 0: whole, 1: value, index: pos }) =>
    value.split('//').some((part) => ARROW.test(part))
      ? { kind: 'stray', range: { pos, end: pos + whole.length } }
      : [],
  );
}

/** The claims that the comments of an example make. */
export function commentClaimsIn(example: Example): (ResultClaim | StrayClaim)[] {
  const { source } = example;
  if (!source) return arrowsIn(example.code);
  if (source.comments.length === 0) return [];
  const variables = variablesIn(source);
  const claims: (ResultClaim | StrayClaim)[] = [];
  const read = new Set<number>();
  for (const statement of nodesOf(source).filter(isStatement)) {
    const part = valuePartOf(statement);
    const meaning = part && meaningAfter(statement, part.expression, example, variables);
    if (!meaning) continue;
    const { comment, expectation, isBare } = meaning;
    for (const { pos } of [comment, ...commentsContinuing(source, comment)]) read.add(pos);
    if (!expectation) continue;
    const isLoose = part.isLoose || runsOn(source, statement);
    claims.push({
      kind: 'result',
      range: firstLineOf(source, statement),
      statement,
      ...part,
      expectation,
      isBare,
      isLoose,
    });
  }
  for (const { pos, end, value } of source.comments)
    if (!read.has(pos) && ARROW.test(value)) claims.push({ kind: 'stray', range: { pos, end } });
  return claims;
}
