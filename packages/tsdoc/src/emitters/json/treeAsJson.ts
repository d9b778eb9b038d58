import { DocNodeKind } from '../../configuration/DocNodeKind.js';
import type { AnyDocNode, DocBlockTag, DocNode } from '../../nodes/index.js';
import { contentOf } from '../../transforms/children.js';
import type { DocNodeJson, DocNodeJsonValues, DocTreeJson } from './DocNodeJson.js';

/** A tree as plain data. A descendant whose `toJSON` is not `standard` is asked for its own. */
export function treeAsJson(root: DocNode, standard: DocNode['toJSON']): DocTreeJson {
  const tree: DocTreeJson = { formatVersion: 1, ...withoutChildren(root) };
  const pending: Array<[ReadonlyArray<DocNode>, DocNodeJson]> = [[contentOf(root), tree]];
  const childAsJson = (child: DocNode): DocNodeJson => {
    if (child.toJSON !== standard) return withoutUndefined({ ...child.toJSON(), formatVersion: undefined });
    const json = withoutChildren(child);
    const children = contentOf(child);
    if (children.length > 0) pending.push([children, json]);
    return json;
  };
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [children, json] = next;
    if (children.length > 0) json.children = children.map(childAsJson);
  }
  return tree;
}

function withoutChildren(node: DocNode): DocNodeJson {
  const { kind, textRange } = node;
  const range = textRange && { pos: textRange.pos, end: textRange.end };
  return withoutUndefined({ kind, ...valuesOf(node as AnyDocNode), range });
}

function withoutUndefined(values: Record<string, unknown>): DocNodeJson {
  const json: Record<string, unknown> = {};
  for (const key in values) if (values[key] !== undefined) json[key] = values[key];
  return json as DocNodeJson;
}

function namesOf({ tagName, configuration }: DocBlockTag): DocNodeJsonValues['BlockTag'] {
  const definedName = configuration.tryResolveTag(tagName)?.tagName;
  return definedName === tagName ? { tagName } : { tagName, definedName };
}

type Values = Extract<DocNodeJsonValues[Exclude<keyof DocNodeJsonValues, Valueless>], object>;
type Valueless = 'Paragraph' | 'ParamCollection' | 'Section' | 'SoftBreak';

function valuesOf(node: AnyDocNode): Values | undefined {
  switch (node.kind) {
    case DocNodeKind.Block:
      return { ...namesOf(node.blockTag), title: node.title, jsdocType: node.jsdocType };
    case DocNodeKind.BlockTag:
      return namesOf(node);
    case DocNodeKind.InheritDocTag:
      return { tagName: node.tagName };
    case DocNodeKind.CodeSpan:
      return { code: node.code };
    case DocNodeKind.Comment:
      return { releaseTag: node.releaseTag };
    case DocNodeKind.DeclarationReference:
      return { packageName: node.packageName, importPath: node.importPath };
    case DocNodeKind.ErrorText:
      return { text: node.text, messageId: node.messageId, errorMessage: node.errorMessage };
    case DocNodeKind.EscapedText:
      return { encodedText: node.encodedText, decodedText: node.decodedText };
    case DocNodeKind.Excerpt:
      return { excerptKind: node.excerptKind, content: node.content.toString() };
    case DocNodeKind.FencedCode:
      return { language: node.language, code: node.code };
    case DocNodeKind.HtmlAttribute:
      return { name: node.name, value: node.value };
    case DocNodeKind.HtmlEndTag:
      return { name: node.name };
    case DocNodeKind.HtmlStartTag:
      return { name: node.name, selfClosingTag: node.selfClosingTag };
    case DocNodeKind.InlineTag:
      return { tagName: node.tagName, tagContent: node.tagContent };
    case DocNodeKind.LinkTag:
      return { tagName: node.tagName, urlDestination: node.urlDestination, linkText: node.linkText };
    case DocNodeKind.MemberIdentifier:
      return { identifier: node.identifier, hasQuotes: node.hasQuotes };
    case DocNodeKind.MemberReference:
      return { hasDot: node.hasDot };
    case DocNodeKind.MemberSelector:
      return { selector: node.selector, selectorKind: node.selectorKind };
    case DocNodeKind.MemberSymbol:
      return { symbolText: node.symbolText };
    case DocNodeKind.ParamBlock: {
      const { blockTag, parameterName, isOptional, defaultValue, jsdocType } = node;
      return { ...namesOf(blockTag), parameterName, isOptional, defaultValue, jsdocType };
    }
    case DocNodeKind.PlainText:
      return { text: node.text };
    default:
      return undefined;
  }
}
