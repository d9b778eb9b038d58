// The comments with which an example says what its statements give.
import { type Comment, dottedName, linesOf, type SourceFile, tokenAfter } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Example } from '../finding/Example.js';
import { isInert, nodesOf } from '../syntax/nodes.js';
import { ARROW, commentAloneOn, commentBelow } from '../syntax/remarks.js';
import { exceptionIn, type Expectation, literalIn, valueIn } from './expectations.js';

type Node = TSESTree.Node;
type Statement = TSESTree.ExpressionStatement | TSESTree.VariableDeclaration;

/** What a comment says of the statement before it. */
export interface Claim {
  statement: Statement;
  /** The part of it whose value is meant. */
  subject: Node;
  expectation: Expectation;
  /** As in `ValueClaim`. */
  isLogged: boolean;
  isBare: boolean;
  isLoose: boolean;
}

/** After an assertion, "throws" speaks of what is asserted. */
const ASSERTS = /^(?:await )?(?:assert|expect|throws|rejects)\b/;
const LOGS = /^console\.(?:log|info|debug|warn|error|dir)$/;

function isStatement(node: Node): node is Statement {
  const standsInBlock = node.parent?.type === 'Program' || node.parent?.type === 'BlockStatement';
  return standsInBlock && (node.type === 'ExpressionStatement' || node.type === 'VariableDeclaration');
}

function subjectOf(statement: Statement): Pick<Claim, 'subject' | 'isLogged' | 'isLoose'> | undefined {
  if (statement.type === 'VariableDeclaration') {
    const { id, init } = statement.declarations.at(-1)!;
    return init ? { subject: init, isLogged: false, isLoose: id.type !== 'Identifier' } : undefined;
  }
  const { expression } = statement;
  if (expression.type !== 'CallExpression' || !LOGS.test(dottedName(expression.callee) ?? ''))
    return { subject: expression, isLogged: false, isLoose: /^(?:Assignment|Update)/.test(expression.type) };
  const [subject, further] = expression.arguments;
  return subject && subject.type !== 'SpreadElement'
    ? { subject, isLogged: true, isLoose: !!further }
    : undefined;
}

/** The lines of a comment that starts with an arrow, and those of the comments directly below it. */
function linesFrom(source: SourceFile, comment: Comment): string[] | undefined {
  const lines = comment.value.replace(ARROW, '').split('\n');
  for (
    let line = linesOf(source).lineAt(comment.end) + 1, next;
    (next = commentAloneOn(source, line));
    line++
  ) {
    // Several arrows in a row show what is logged, or what comes in turn.
    if (ARROW.test(next.value)) return undefined;
    lines.push(next.value);
  }
  return lines;
}

function claimOf(
  statement: Statement,
  example: Example,
  source: SourceFile,
  variables: Set<string>,
): Claim | [] {
  const lines = linesOf(source);
  const line = lines.lineAt(statement.range[1]);
  const next = tokenAfter(source, statement.range[1]);
  const parts = subjectOf(statement);
  if (!parts || !next || next.type === 'Code') return [];
  const beside = lines.lineAt(next.pos) === line ? next : undefined;

  for (const comment of [beside ?? [], commentBelow(source, line) ?? []].flat()) {
    const exception = exceptionIn(comment.value);
    if (exception && ASSERTS.test(source.text.slice(...parts.subject.range))) return [];
    if (exception) return { ...parts, statement, expectation: exception, isBare: false };
    if (!ARROW.test(comment.value)) continue;
    const text = linesFrom(source, comment);
    const expectation: Expectation = text ? valueIn(text, example, variables) : { kind: 'words' };
    return { ...parts, statement, expectation, isBare: false };
  }
  // After `const limit = 5000`, a "5" is a remark.
  const isGiven = statement.type === 'VariableDeclaration' && isInert(source, parts.subject);
  const expectation = beside && !isGiven ? literalIn(beside.value, example) : undefined;
  return expectation ? { ...parts, statement, expectation, isBare: true } : [];
}

/** The claims of an example, in order. `variables` are the names that it declares. */
export function claimsIn(example: Example, source: SourceFile, variables: Set<string>): Claim[] {
  if (source.comments.length === 0) return [];
  return nodesOf(source)
    .filter(isStatement)
    .flatMap((statement) => claimOf(statement, example, source, variables));
}
