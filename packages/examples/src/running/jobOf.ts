// Makes a function of an example, which tells a `Trial` where it is and what its claims give.
import { bindingsOfStatement, type Edit, edited, groupBy, type SourceFile } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import { FUNCTION_NAME, type Job, TRIAL_NAME } from '../child/protocol.js';
import { stripTypes } from '../child/stripTypes.js';
import { type Claim, claimsIn, isTest } from '../claims/Claim.js';
import type { Example } from '../finding/Example.js';
import type { ExampleScope } from '../scope/ExampleScope.js';
import {
  importsIn,
  isPlainStatement,
  namesIn,
  requiredSpecifiersIn,
  runsOn,
  variablesIn,
} from '../syntax/nodes.js';
import { announcementFor } from '../syntax/remarks.js';
import { moduleEditsOf } from './moduleSyntax.js';

type Node = TSESTree.Node;

/**
 * The statements at the top of an example, which events name by their index. The last in the tree is ours.
 */
export function statementsOf(source: SourceFile): Node[] {
  return source.tree.program.body.slice(0, -1);
}

function around({ range: [pos, end] }: Node, before: string, after: string): Edit[] {
  return [
    { pos, end: pos, text: before },
    { pos: end, end, text: after },
  ];
}

/** The variables that a call may change: its receiver and its arguments. */
function changedBy(expression: Node, variables: Set<string>): string[] {
  if (expression.type !== 'CallExpression') return [];
  const operands = [
    expression.callee.type === 'MemberExpression' ? expression.callee.object : [],
    expression.arguments,
  ].flat();
  return operands.flatMap((node) =>
    node.type === 'Identifier' && variables.has(node.name) ? node.name : [],
  );
}

function editsFor(claim: Claim, index: number, variables: Set<string>): Edit[] {
  if (claim.kind !== 'result') return [];
  const { statement, expression, expectation, isLogged, isBare, isLoose } = claim;
  if (expectation.kind === 'words') return [];
  if (expectation.kind === 'value') {
    const changed = `changed: () => [${changedBy(expression, variables).join()}]`;
    const facts = `{ expected: () => (${expectation.code}), ${changed}, ...${JSON.stringify({ isLogged, isBare, isLoose })} }`;
    return around(expression, `${TRIAL_NAME}.gives(${index}, (`, `), ${facts})`);
  }
  const type = JSON.stringify(expectation.type);
  // Further in, the example may catch it itself.
  const rethrow = statement.parent.type === 'Program' ? '' : 'throw error;';
  const [open, close] = around(
    statement,
    'try {',
    `} catch (error) { ${TRIAL_NAME}.throws(${index}, error, ${type}); ${rethrow} }`,
  );
  return [open, ...around(expression, `${TRIAL_NAME}.returns(${index}, (`, `), ${type})`), close];
}

/** A statement may throw if a comment says so, or if it is really two. */
function mayThrow(source: SourceFile, statement: Node): boolean {
  return !!announcementFor(source, statement) || (isPlainStatement(statement) && runsOn(source, statement));
}

/** An example shows alternatives by declaring a name again, which only `var` allows. */
function asVariable(statement: Node, name: string): Edit[] {
  const node = ('declaration' in statement && statement.declaration) || statement;
  const [pos] = node.range;
  if (node.type === 'VariableDeclaration') return [{ pos, end: pos + node.kind.length, text: 'var' }];
  return /^(?:Class|Function)Declaration$/.test(node.type) ? around(node, `var ${name} = `, ';') : [];
}

function redeclarationEditsOf(statements: Node[]): Edit[] {
  const bindings = statements.flatMap((statement) =>
    bindingsOfStatement(statement)
      .filter(([, node]) => !node.type.startsWith('TS'))
      .map(([name]) => ({ name, statement })),
  );
  const repeated = [...groupBy(bindings, ({ name }) => name).values()]
    .filter(({ length }) => length > 1)
    .flat();
  return [...groupBy(repeated, ({ statement }) => statement)].flatMap(([statement, [{ name }]]) =>
    asVariable(statement, name),
  );
}

function codeOf(example: Example, source: SourceFile, variables: Set<string>): string {
  const statements = statementsOf(source);
  const claims = claimsIn(example);
  const assertions = claims.flatMap((claim, index) =>
    claim.kind === 'assertion'
      ? [around(claim.call, `${TRIAL_NAME}.passes(${TRIAL_NAME}.asserts(${index}), `, ')')]
      : [],
  );
  const tolerances = statements
    .filter((statement) => mayThrow(source, statement))
    .map((statement) =>
      around(statement, 'try {', "} catch (error) { if (error?.code === 'ERR_ASSERTION') throw error; }"),
    );
  // Of the edits at one place, those that open come from the outside in, and those that close from the inside out.
  const edits = [
    ...assertions.map(([, close]) => close),
    ...statements.map(({ range: [pos] }, index) => ({
      pos,
      end: pos,
      text: `;${TRIAL_NAME}.reaches(${index});`,
    })),
    ...tolerances.map(([open]) => open),
    ...claims.flatMap((claim, index) => editsFor(claim, index, variables)),
    ...assertions.map(([open]) => open),
    ...redeclarationEditsOf(statements),
    ...moduleEditsOf(source),
    ...tolerances.map(([, close]) => close),
  ].sort((a, b) => a.pos - b.pos);
  const body = edited(example.code, { pos: 0, end: example.code.length }, edits);
  const { modules, path } = example.document;
  const text = `async function ${FUNCTION_NAME}(${TRIAL_NAME}) { 'use strict'; ${body}\n}`;
  return stripTypes(source.path, text, modules.resolver.tsconfigs.of(path));
}

/**
 * The job that runs an example which our parser has read.
 *
 * @throws A `SyntaxError` if its types cannot be stripped.
 */
export function jobOf(example: Example, source: SourceFile, scope: ExampleScope): Job {
  const variables = variablesIn(source);
  // An expected value may name an export too.
  const expected = claimsIn(example).flatMap((claim) =>
    claim.kind === 'result' && claim.expectation.kind === 'value' ? claim.expectation.names : [],
  );
  const names = [...new Set([...example.freeNames, ...expected])];
  const { exports, carried, earlier, standIns } = scope.meaningsIn({ ...example, freeNames: names });
  return {
    code: codeOf(example, source, variables),
    filePath: example.document.path,
    imports: [...exports, ...carried, ...importsIn(source)],
    preloaded: requiredSpecifiersIn(source),
    names,
    // A variable is found here only if it is `declare`d, or if its statement has thrown.
    standIns: [...earlier, ...standIns, ...variables],
    variables: statementsOf(source).map((statement) =>
      namesIn(source, statement).filter((name) => variables.has(name)),
    ),
    isTest: isTest(example),
  };
}
