// Asks the real TypeScript compiler what it reads in a comment, which is what an editor builds a hover from.
import ts from 'typescript';

/** A tag as the compiler finds it, which may be within a line. */
export interface HoverTag {
  readonly name: string;
  readonly parameterName: string | undefined;
  readonly type: string | undefined;
  readonly text: string;
}

/** The parts of a hover. Each run of spacing in them is one space. */
export interface Hover {
  readonly summary: string;
  readonly tags: HoverTag[];
}

/** The parts that only some kinds of tag have. */
type AnyTag = ts.JSDocTag & { name?: ts.Node; typeParameters?: readonly ts.Node[]; typeExpression?: ts.Node };

const onOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
const wordsOf = ({ comment }: ts.JSDoc | ts.JSDocTag): string =>
  onOneLine(ts.getTextOfJSDocComment(comment) ?? '');
const sourceOf = (node: ts.Node): string => onOneLine(node.getText().replace(/\n\s*\*?/g, ' '));

/** A tag and those that the compiler nests in it, as it does `@param options.heat`. */
function flattened(tag: AnyTag): HoverTag[] {
  const { tagName, name, typeParameters = name && [name], typeExpression } = tag;
  const type =
    typeExpression && ts.isJSDocTypeExpression(typeExpression) ? typeExpression.type : typeExpression;
  const isNesting = type !== undefined && ts.isJSDocTypeLiteral(type);
  const own = {
    name: tagName.text,
    parameterName: typeParameters?.map(sourceOf).join(),
    type: type && !isNesting ? sourceOf(type) : undefined,
    text: wordsOf(tag),
  };
  return [own, ...(isNesting ? (type.jsDocPropertyTags ?? []).flatMap(flattened) : [])];
}

/** The hover of a function that has a comment. The extension of `fileName` chooses the language. */
export function hoverOf(comment: string, fileName = 'kiln.ts'): Hover {
  const file = ts.createSourceFile(fileName, `${comment}\nfunction fire() {}`, ts.ScriptTarget.Latest, true);
  const doc = file.statements[0].getChildren().findLast(ts.isJSDoc);
  return { summary: doc ? wordsOf(doc) : '', tags: doc?.tags?.flatMap(flattened) ?? [] };
}
