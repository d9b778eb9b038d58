// What the text of a claim says.
import { dottedName, type SourceFile } from '@tsdoc-kit/rules';
import { bracketBalanceOf } from '@tsdoc-kit/tsdoc/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { type Example, tryParse } from '../finding/Example.js';
import { namesIn } from '../syntax/nodes.js';
import { ELLIPSIS } from '../syntax/remarks.js';

type Node = TSESTree.Node;

/** A value as code, an exception of some type, or words that nothing can check. */
export type Expectation =
  { kind: 'value'; code: string; names: string[] } | { kind: 'throws'; type?: string } | { kind: 'words' };

/** A claim that is longer than this is taken for words, which keeps the time linear. */
const MOST_LINES = 500;
const CONSTANTS = new Set(['undefined', 'NaN', 'Infinity']);
/** Without `new`, these make what they say. `Date(…)` and `Set(…)` are pictures of a value. */
const CONVERSIONS = new Set(['BigInt', 'Number', 'String', 'Symbol']);
const THROWS = /^\s*(?:=>\s*)?throws\b(.*)/is;
/** After "throws" may stand a type and a message, but no condition. */
const THROWN = /^:?\s*(?:(?:an?|new) +)?(?:([Ee]rror|[Ee]xception)|([A-Z]\w*))?\s*(?:$|[.:!("'`,–—-])/;

/** Whether a node is written out in full, with no name and no call. */
function isLiteral(node: Node, isPart: (node: Node) => boolean = isLiteral): boolean {
  switch (node.type) {
    case 'Literal':
      return true;
    case 'TemplateLiteral':
      return node.expressions.every((each) => isPart(each));
    case 'Identifier':
      return CONSTANTS.has(node.name);
    case 'UnaryExpression':
      return node.operator === '-' && isPart(node.argument);
    case 'ArrayExpression':
      return node.elements.every((each) => !each || isPart(each));
    case 'ObjectExpression':
      return node.properties.every(
        (each) => each.type === 'Property' && !each.shorthand && isPart(each.value),
      );
    default:
      return false;
  }
}

/** Much that parses is meant as words: `string`, `3 (rounded)`, `'a' | 'b'`, `2014-10-11`, `[Function]`. */
function isValue(node: Node, variables: ReadonlySet<string>): boolean {
  const isPart = (part: Node): boolean => isValue(part, variables);
  switch (node.type) {
    case 'Identifier':
      return CONSTANTS.has(node.name) || variables.has(node.name);
    case 'MemberExpression':
      return (
        dottedName(node) !== undefined || (isPart(node.object) && (!node.computed || isPart(node.property)))
      );
    case 'NewExpression':
    case 'CallExpression': {
      const name = dottedName(node.callee);
      const isPicture =
        node.type === 'CallExpression' && !!name && name in globalThis && !CONVERSIONS.has(name);
      return name !== undefined && !isPicture && node.arguments.every(isPart);
    }
    case 'BinaryExpression':
      return (
        /^(?:\*\*?|[+/])$/.test(node.operator) &&
        node.left.type !== 'BinaryExpression' &&
        [node.left, node.right].every(isPart)
      );
    default:
      return isLiteral(node, isPart);
  }
}

function expressionIn(source: SourceFile | undefined): Node | undefined {
  const [statement, , further] = source?.tree.program.body ?? [];
  return !further && statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
}

/** The value that a text is, if it is an expression that `accepts` takes. */
function valueOf(
  text: string,
  { document }: Example,
  accepts: (node: Node) => boolean,
): Expectation | undefined {
  const source = tryParse(`(${text.replace(/[;,]\s*$/, '')}\n)`, document);
  const expression = expressionIn(source);
  if (!source || !expression || !accepts(expression)) return undefined;
  const code = source.text.slice(...expression.range);
  return ELLIPSIS.test(code) ? { kind: 'words' } : { kind: 'value', code, names: namesIn(source) };
}

/** The first of some lines, and as many more as it takes to close its brackets. */
function joined(lines: string[]): string {
  let depth = 0;
  const count = lines.slice(0, MOST_LINES).findIndex((line) => {
    depth += bracketBalanceOf(line);
    return depth <= 0 && line.trim() !== '';
  });
  return lines.slice(0, count + 1).join('\n');
}

/** What a comment expects that starts with "throws". */
export function exceptionIn(comment: string): Expectation | undefined {
  const [, rest] = THROWS.exec(comment) ?? [];
  if (rest === undefined) return undefined;
  const thrown = THROWN.exec(rest);
  if (!thrown || /\b(?:if|when|unless|in (?:dev|prod|strict))/i.test(rest.replace(/[:("'`].*/s, '')))
    return { kind: 'words' };
  // After a colon, a capital may just start the message.
  const type = /Error$|Exception$/.test(thrown[2] ?? '') ? thrown[2] : undefined;
  return { kind: 'throws', type };
}

/** What the lines after an arrow expect. A name among them has to be one of the example's `variables`. */
export function valueIn(lines: string[], example: Example, variables: ReadonlySet<string>): Expectation {
  return valueOf(joined(lines), example, (node) => isValue(node, variables)) ?? { kind: 'words' };
}

/** What a comment without an arrow expects, if it is a literal alone. */
export function literalIn(comment: string, example: Example): Expectation | undefined {
  // Most comments are remarks, which need not be parsed.
  if (!/^\s*(?:[-\d.[{'"`]|true|false|null|undefined|NaN|Infinity)/.test(comment)) return undefined;
  return valueOf(comment, example, (node) => isLiteral(node));
}
