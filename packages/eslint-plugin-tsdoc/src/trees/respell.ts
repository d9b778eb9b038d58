// How the trees of Babel 7, of older typescript-eslint and of Svelte differ from the one that the rules read.
import type { TSESLint } from '@typescript-eslint/utils';

type VisitorKeys = TSESLint.SourceCode['visitorKeys'];

/** A node of any parser. */
export interface ForeignNode {
  type: string;
  range: [number, number];
  loc: { start: unknown; end: unknown };
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- no package declares the types of all these trees
  [key: string]: any;
}

/** The properties that a child may move to. */
const NEW_KEYS: Partial<Record<string, string>> = {
  argument: 'source',
  members: 'body',
  parameter: 'source',
  parameters: 'params',
  superTypeParameters: 'superTypeArguments',
  typeAnnotation: 'returnType',
  typeParameters: 'typeArguments',
};

/** The visitor keys of a parser, with those that {@link respell} needs besides. */
export function keysOfRespelt(keys: VisitorKeys): VisitorKeys {
  const widened = Object.entries(keys).map(([type, names = []]) => [
    type,
    [...new Set(names.flatMap((name) => [name, NEW_KEYS[name] ?? name]))],
  ]);
  return {
    ...Object.fromEntries(widened),
    TSClassImplements: ['expression', 'typeArguments'],
    TSEmptyBodyFunctionExpression: ['typeParameters', 'params', 'returnType'],
    TSEnumBody: ['members'],
    TSInterfaceHeritage: ['expression', 'typeArguments'],
    TSMappedType: ['key', 'constraint', 'nameType', 'typeAnnotation'],
    TSTypeParameter: ['name', 'constraint', 'default'],
    TypeParameter: ['name', 'bound', 'default'],
  };
}

/** A copy of one node in today's shape. Its children are still those of the original. */
export function respell(original: ForeignNode, parent: ForeignNode | undefined): ForeignNode {
  while (original.type === 'TSParenthesizedType') original = original.typeAnnotation;
  const node: ForeignNode = { ...original, parent };
  if (node.typeParameters?.type.endsWith('Instantiation')) move(node, 'typeParameters');
  move(node, 'superTypeParameters');

  switch (node.type) {
    case 'Program':
      node.body = node.body.flatMap((child: ForeignNode) =>
        child.type === 'SvelteScriptElement' ? child.body : child,
      );
      break;
    case 'TSFunctionType':
    case 'TSConstructorType':
    case 'TSCallSignatureDeclaration':
    case 'TSConstructSignatureDeclaration':
    case 'TSMethodSignature':
      move(node, 'parameters');
      move(node, 'typeAnnotation');
      break;
    case 'FunctionExpression':
      if (!node.body) node.type = 'TSEmptyBodyFunctionExpression';
      break;
    case 'TSExpressionWithTypeArguments':
      node.type = parent?.type === 'TSInterfaceDeclaration' ? 'TSInterfaceHeritage' : 'TSClassImplements';
      break;
    case 'TSTypeParameter':
    case 'TypeParameter':
      node.name = nameNodeOf(node);
      break;
    case 'TSMappedType':
      node.key ??= nameNodeOf(node.typeParameter);
      node.constraint ??= node.typeParameter.constraint;
      break;
    case 'TSEnumDeclaration':
      node.body ??= { type: 'TSEnumBody', members: node.members, ...placeOf(node, node) };
      delete node.members;
      break;
    case 'TSModuleDeclaration':
      if (node.global) node.kind = 'global';
      for (; node.body?.type === 'TSModuleDeclaration'; node.body = node.body.body)
        node.id = {
          type: 'TSQualifiedName',
          left: node.id,
          right: node.body.id,
          ...placeOf(node.id, node.body.id),
        };
      break;
    case 'TSImportType':
      if (node.isTypeOf)
        return {
          type: 'TSTypeQuery',
          exprName: { ...original, isTypeOf: false },
          parent,
          ...placeOf(node, node),
        };
      move(node, 'argument');
      move(node, 'parameter');
      node.source = node.source.literal ?? node.source;
  }
  return node;
}

function move(node: ForeignNode, oldKey: string): void {
  if (!(oldKey in node)) return;
  node[NEW_KEYS[oldKey]!] ??= node[oldKey];
  delete node[oldKey];
}

function placeOf(first: ForeignNode, last: ForeignNode): Pick<ForeignNode, 'range' | 'loc'> {
  return { range: [first.range[0], last.range[1]], loc: { start: first.loc.start, end: last.loc.end } };
}

/** Babel has a string for the name of a type parameter. */
function nameNodeOf({ name, range: [start], loc }: ForeignNode): ForeignNode {
  return typeof name === 'string'
    ? { type: 'Identifier', name, range: [start, start + name.length], loc }
    : name;
}
