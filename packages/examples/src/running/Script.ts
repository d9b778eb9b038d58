// Makes a function of an example, which tells a `Trial` where it is and what its claims give.
import { bindingsOfStatement, type Edit, edited, groupBy, type SourceFile } from '@tsdoc-kit/rules';
import { type Import, importBehind } from '@tsdoc-kit/workspace';
import type { TSESTree } from '@typescript-eslint/utils';
import { FUNCTION_NAME, type Job, TRIAL_NAME } from '../child/protocol.js';
import { stripTypes } from '../child/stripTypes.js';
import type { Example } from '../finding/Example.js';
import { isPlainStatement, namesIn, runsOn } from '../syntax/nodes.js';
import { isStatementCalledError } from '../syntax/remarks.js';
import type { Scope } from '../scope/ExampleScope.js';
import { type Claim, claimsIn } from '../claims/claims.js';
import { moduleEditsOf, specifiersToPreload } from './moduleSyntax.js';

type Node = TSESTree.Node;

/** An example with its claims, and what runs it. */
export interface Script {
  example: Example;
  /** Those at the top, which events name by their index. */
  statements: Node[];
  claims: Claim[];
  /** It has none if it is not to be run, or has nothing that a run could check. */
  job: Job | undefined;
}

const ASSERT = /^(?:node:)?assert(?:\/strict)?$/;

function around({ range: [pos, end] }: Node, before: string, after: string): Edit[] {
  return [
    { pos, end: pos, text: before },
    { pos: end, end, text: after },
  ];
}

/** The variables that a call may change: its receiver and its arguments. */
function changedBy(subject: Node, variables: Set<string>): string[] {
  if (subject.type !== 'CallExpression') return [];
  const operands = [
    subject.callee.type === 'MemberExpression' ? subject.callee.object : [],
    subject.arguments,
  ].flat();
  return operands.flatMap((node) =>
    node.type === 'Identifier' && variables.has(node.name) ? node.name : [],
  );
}

function editsFor(claim: Claim, index: number, variables: Set<string>): Edit[] {
  const { statement, subject, expectation, isLogged, isBare, isLoose } = claim;
  if (expectation.kind === 'words') return [];
  if (expectation.kind === 'value') {
    const changed = `changed: () => [${changedBy(subject, variables).join()}]`;
    const facts = `{ expected: () => (${expectation.code}), ${changed}, ...${JSON.stringify({ isLogged, isBare, isLoose })} }`;
    return around(subject, `${TRIAL_NAME}.gives(${index}, (`, `), ${facts})`);
  }
  const type = JSON.stringify(expectation.type);
  // Further in, the example may catch it itself.
  const rethrow = statement.parent.type === 'Program' ? '' : 'throw error;';
  const [open, close] = around(
    statement,
    'try {',
    `} catch (error) { ${TRIAL_NAME}.throws(${index}, error, ${type}); ${rethrow} }`,
  );
  return [open, ...around(subject, `${TRIAL_NAME}.returns(${index}, (`, `), ${type})`), close];
}

/** A statement may throw if a comment says so in any words, or if it is really two. */
function mayThrow(source: SourceFile, statement: Node): boolean {
  return (
    isStatementCalledError(source, statement) || (isPlainStatement(statement) && runsOn(source, statement))
  );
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

function codeOf(
  { example, statements, claims }: Omit<Script, 'job'>,
  source: SourceFile,
  variables: Set<string>,
): string {
  const tolerances = statements
    .filter((statement) => mayThrow(source, statement))
    .map((statement) =>
      around(statement, 'try {', "} catch (error) { if (error?.code === 'ERR_ASSERTION') throw error; }"),
    );
  // Of the edits at one place, those that open come from the outside in, and those that close from the inside out.
  const edits = [
    ...statements.map(({ range: [pos] }, index) => ({
      pos,
      end: pos,
      text: `;${TRIAL_NAME}.reaches(${index});`,
    })),
    ...tolerances.map(([open]) => open),
    ...claims.flatMap((claim, index) => editsFor(claim, index, variables)),
    ...redeclarationEditsOf(statements),
    ...moduleEditsOf(source),
    ...tolerances.map(([, close]) => close),
  ].sort((a, b) => a.pos - b.pos);
  const body = edited(example.code, { pos: 0, end: example.code.length }, edits);
  const { file } = example;
  const text = `async function ${FUNCTION_NAME}(${TRIAL_NAME}) { 'use strict'; ${body}\n}`;
  return stripTypes(source.path, text, file.modules.resolver.tsconfigs.of(file.path));
}

function importsOf(statements: Node[]): [string, Import][] {
  return statements.flatMap(bindingsOfStatement).flatMap(([name, node]): [string, Import][] => {
    const imported = importBehind(node);
    return imported ? [[name, imported]] : [];
  });
}

/** Prepares an example that our parser has read. */
export function scriptOf(example: Example, source: SourceFile, scope: Scope): Script {
  const statements = source.tree.program.body.slice(0, -1);
  const imports = importsOf(statements);
  const variables = new Set(statements.flatMap(bindingsOfStatement).map(([name]) => name));
  for (const [name] of imports) variables.delete(name);
  const claims = claimsIn(example, source, variables).map((claim) => ({
    ...claim,
    isLoose: claim.isLoose || runsOn(source, claim.statement),
  }));
  const script = { example, statements, claims, job: undefined };

  const preloaded = specifiersToPreload(source);
  const asserts = [...imports.map(([, { specifier }]) => specifier), ...preloaded].some((each) =>
    ASSERT.test(each),
  );
  const isTest = asserts || example.mark === 'run';
  if (
    example.mark === 'no-run' ||
    !(isTest || claims.some(({ expectation }) => expectation.kind !== 'words'))
  )
    return script;

  // An expected value may name an export too.
  const expected = claims.flatMap(({ expectation }) =>
    expectation.kind === 'value' ? expectation.names : [],
  );
  const names = [...new Set([...example.freeNames, ...expected])];
  const { exports, carried, earlier, standIns } = scope.meaningsIn({ ...example, freeNames: names });
  const job = {
    filePath: example.file.path,
    imports: [...exports, ...carried, ...imports],
    preloaded,
    names,
    // A variable is found here only if it is `declare`d, or if its statement has thrown.
    standIns: [...earlier, ...standIns, ...variables],
    variables: statements.map((statement) =>
      namesIn(source, statement).filter((name) => variables.has(name)),
    ),
    isTest,
  };
  try {
    return { ...script, job: { ...job, code: codeOf(script, source, variables) } };
  } catch (error) {
    if (error instanceof SyntaxError) return script;
    throw error;
  }
}
