import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import globals from 'globals';
import { type ESTree, parseSync, Visitor } from 'rolldown/utils';
import type { BuiltIns } from '../../packages/workspace/src/model/builtIns.js';

/** What Node adds to the language's own globals, for a project whose `@types/node` is not installed. */
const MEMBERS_IN_NODE = ['captureStackTrace', 'prepareStackTrace', 'stackTraceLimit'];

function libraries(): ESTree.Program[] {
  const folder = path.dirname(createRequire(import.meta.url).resolve('typescript'));
  return readdirSync(folder)
    .filter((name) => /^lib\..+\.d\.ts$/.test(name))
    .map((name) => parseSync(name, readFileSync(path.join(folder, name), 'utf8')).program);
}

function takesAnyName(member: ESTree.TSSignature): boolean {
  return (
    member.type === 'TSIndexSignature' &&
    member.parameters[0].typeAnnotation.typeAnnotation.type !== 'TSNumberKeyword'
  );
}

/** The names that TypeScript's libraries and Node declare, by which the command knows a link to a global. */
export function gatherBuiltIns(): BuiltIns {
  const names = new Set([...Object.keys(globals.node), 'NodeJS', 'globalThis']);
  const members = new Set(['prototype', ...MEMBERS_IN_NODE]);
  const interfaces: ESTree.TSInterfaceDeclaration[] = [];
  let namespaceDepth = 0;
  const add = (list: Set<string>, key: ESTree.Node | null): void => {
    if (key?.type === 'Identifier') list.add(key.name);
    else if (key?.type === 'Literal') list.add(String(key.value));
  };
  const declare = ({ id }: { id: ESTree.Node | null }): void => add(namespaceDepth > 0 ? members : names, id);
  const addMember = ({ key }: { key: ESTree.Node }): void => add(members, key);
  const visitor = new Visitor({
    ClassDeclaration: declare,
    TSDeclareFunction: declare,
    TSTypeAliasDeclaration: declare,
    VariableDeclarator: declare,
    TSInterfaceDeclaration(node) {
      declare(node);
      if (namespaceDepth === 0) interfaces.push(node);
    },
    TSModuleDeclaration(node) {
      if (node.global) return;
      declare(node);
      namespaceDepth++;
    },
    'TSModuleDeclaration:exit': (node) => void (node.global || namespaceDepth--),
    TSMethodSignature: addMember,
    TSPropertySignature: addMember,
  });
  for (const program of libraries()) visitor.visit(program);

  const closed = new Set(interfaces.map(({ id }) => id.name));
  const isOpen = (node: ESTree.TSInterfaceDeclaration): boolean =>
    node.body.body.some(takesAnyName) ||
    node.extends.some(({ expression }) => expression.type !== 'Identifier' || !closed.has(expression.name));
  while (interfaces.some((node) => isOpen(node) && closed.delete(node.id.name)));
  return { names: [...names].sort(), closed: [...closed].sort(), members: [...members].sort() };
}
