import type { TSESTree } from '@typescript-eslint/utils';
import { headOf } from '../declarations/exports.js';
import { type Kind, kindInWords, kindOf, KINDS } from '../declarations/members.js';
import { docCommentFromPlain } from '../fixes/plainComment.js';
import { declarationIn } from '../declarations/signature.js';
import { isDescribedElsewhere, publicItemsOf } from '../release/surface.js';
import { defineRule, type RuleContext } from '../engine/Rule.js';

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
  complete: true,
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
  create: (context, { kinds }) => ({ Program: () => checkItems(context, kinds) }),
});

function checkItems(context: Context, kinds: Kind[]): void {
  for (const item of publicItemsOf(context)) {
    const declaration = item.declarations.find((node) => kinds.includes(kindOf(node)));
    if (declaration && item.comments.length === 0 && !isDescribedElsewhere(context, item))
      report(context, declaration, item.name, item.mentions[0]);
  }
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
    data: { kind: kindInWords(kindOf(declaration)), name },
    suggest: fix ? [{ messageId: 'convert', fix: () => fix }] : [],
  });
}
