import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceComment } from '../comments.js';
import { commentOn } from '../declarations/attachment.js';
import { exportGroupsOf, headOf, isAugmentation } from '../declarations/exports.js';
import { type Kind, kindOf, KINDS, memberKey, memberName, publicMembersOf } from '../declarations/members.js';
import { dottedName } from '../declarations/overloads.js';
import { docCommentFromPlain } from '../declarations/plainComment.js';
import { declarationIn } from '../declarations/signature.js';
import { groupBy } from '../groupBy.js';
import { modelOf } from '../links/modelOf.js';
import { levelIn } from '../release/levels.js';
import { entityUsedBy } from '../release/uses.js';
import { defineRule, type RuleContext } from '../rule.js';

type Node = TSESTree.Node;

interface Options {
  kinds: Kind[];
}

const messages = {
  missing: 'The {{kind}} "{{name}}" has no doc comment.',
  convert: 'Turn the comment above it into a doc comment.',
};

type Context = RuleContext<keyof typeof messages>;

/** Reports exports and public members that have no doc comment. */
export const requireDoc = defineRule<keyof typeof messages, Options>({
  name: 'require-doc',
  description: 'Require a doc comment on exports and their public members',
  type: 'suggestion',
  recommended: false,
  hasSuggestions: true,
  messages,
  options: {
    kinds: {
      description: 'The kinds of declaration that need a comment.',
      type: 'array',
      items: { type: 'string', enum: [...KINDS] },
      uniqueItems: true,
      default: KINDS.filter((kind) => kind !== 'constructor'),
    },
  },
  create: (context, { kinds }) => ({ Program: () => checkExports(context, kinds) }),
});

function checkExports(context: Context, kinds: Kind[]): void {
  const showsMembers = (declaration: Node): boolean =>
    levelIn(commentOn(context, declaration)) !== 'internal';
  for (const group of exportGroupsOf(context, showsMembers)) {
    const declarations = group.map(({ declaration }) => declaration);
    const comments = commentsOn(context, [...declarations, ...group.flatMap(({ mentions }) => mentions)]);
    const first = group.find(
      ({ declaration }) => kinds.includes(kindOf(declaration)) && !isAugmentation(declaration),
    );
    if (first && comments.length === 0) report(context, first.declaration, first.name, first.mentions[0]);

    for (const declaration of declarations.filter(showsMembers)) checkMembers(context, kinds, declaration);
  }
}

function checkMembers(context: Context, kinds: Kind[], owner: Node): void {
  for (const group of groupBy(publicMembersOf(owner), memberKey).values()) {
    const [member] = group;
    if (!kinds.includes(kindOf(member)) || commentsOn(context, group).length > 0) continue;
    if (isDescribedAsParameter(context, member, owner) || inheritsComment(context, member)) continue;
    report(context, member, memberName(member));
  }
}

function commentsOn(context: Context, nodes: Node[]): SourceComment[] {
  return nodes
    .flatMap((node) => commentOn(context, node) ?? [])
    .filter(({ token }) => /[^\s*]/.test(token.value));
}

function isDescribedAsParameter(context: Context, member: Node, owner: Node): boolean {
  if (member.type !== 'TSParameterProperty') return false;
  return commentsOn(context, [member.parent.parent!, owner]).some(({ lenient }) =>
    lenient.docComment.params.tryGetBlockByName(memberName(member)),
  );
}

/** Editors show the comment of the member that this one overrides or implements. */
function inheritsComment(context: Context, member: Node): boolean {
  if ('override' in member && member.override) return true;
  const owner = (member.type === 'TSParameterProperty' ? member.parent.parent! : member).parent!.parent!;
  const model = modelOf(context);
  return basesOf(owner).some((node) => {
    const name = dottedName(node);
    const meaning = node.parent === owner ? 'value' : 'type';
    const base = name === undefined ? undefined : entityUsedBy({ node, name, meaning, user: owner }, model);
    return base
      ?.members(memberName(member))
      ?.some((entity) => entity.declarations().some((found) => found.doc()));
  });
}

function basesOf(owner: Node): Node[] {
  if (owner.type === 'TSInterfaceDeclaration')
    return (owner.extends ?? []).map(({ expression }) => expression);
  if (owner.type !== 'ClassDeclaration' && owner.type !== 'ClassExpression') return [];
  return [owner.superClass ?? [], (owner.implements ?? []).map(({ expression }) => expression)].flat();
}

function report(context: Context, declaration: Node, name: string, mention?: Node): void {
  const { sourceCode } = context;
  let statement = declaration;
  while (statement.parent && declarationIn(statement.parent) === declaration) statement = statement.parent;
  const fix =
    docCommentFromPlain(sourceCode, statement) ??
    (mention && declaration.type.endsWith('Expression')
      ? docCommentFromPlain(sourceCode, mention)
      : undefined);
  context.report({
    loc: headOf(sourceCode, declaration).loc,
    messageId: 'missing',
    data: { kind: kindOf(declaration).replace('enumMember', 'enum member'), name },
    suggest: fix ? [{ messageId: 'convert', fix: () => fix }] : [],
  });
}
