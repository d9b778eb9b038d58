import { DocNodeKind } from '../../configuration/DocNodeKind.js';
import type { AnyDocNode, DocNode, DocNodesByKind } from '../../nodes/index.js';
import { contentOf } from '../../transforms/children.js';
import type { DocNodeJson, DocNodeJsonValues, DocTreeJson } from './DocNodeJson.js';

/** The properties that are copied from each kind as they are. */
const COPIED: Readonly<Record<string, readonly string[] | undefined>> = {
  Block: ['title', 'jsdocType'],
  CodeSpan: ['code'],
  Comment: ['releaseTag'],
  DeclarationReference: ['packageName', 'importPath'],
  ErrorText: ['text', 'messageId', 'errorMessage'],
  EscapedText: ['encodedText', 'decodedText'],
  Excerpt: ['excerptKind'],
  FencedCode: ['language', 'code'],
  HtmlAttribute: ['name', 'value'],
  HtmlEndTag: ['name'],
  HtmlStartTag: ['name', 'selfClosingTag'],
  InheritDocTag: ['tagName'],
  InlineTag: ['tagName', 'tagContent'],
  LinkTag: ['tagName', 'urlDestination', 'linkText'],
  MemberIdentifier: ['identifier', 'hasQuotes'],
  MemberReference: ['hasDot'],
  MemberSelector: ['selector', 'selectorKind'],
  MemberSymbol: ['symbolText'],
  ParamBlock: ['parameterName', 'isOptional', 'defaultValue', 'jsdocType'],
  PlainText: ['text'],
} satisfies { [Kind in DocNodeKind]?: Array<keyof DocNodesByKind[Kind] & keyof DocNodeJsonValues[Kind]> };

/** A tree as plain data. A descendant whose `toJSON` is not `standard` is asked for its own. */
export function treeAsJson(root: DocNode, standard: DocNode['toJSON']): DocTreeJson {
  const tree: DocTreeJson = { formatVersion: 1, ...withoutChildren(root) };
  const pending: Array<[ReadonlyArray<DocNode>, DocNodeJson]> = [[contentOf(root), tree]];
  const childAsJson = (child: DocNode): DocNodeJson => {
    if (child.toJSON !== standard) {
      const own: DocNodeJson & { formatVersion?: 1 } = { ...child.toJSON() };
      delete own.formatVersion;
      return own;
    }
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

function withoutChildren(docNode: DocNode): DocNodeJson {
  const node = docNode as AnyDocNode;
  const { kind, textRange } = node;
  const json: Record<string, unknown> = {};
  const put = (key: string, value: unknown): void => {
    if (value !== undefined) json[key] = value;
  };

  put('kind', kind);
  const tag = kind === DocNodeKind.Block || kind === DocNodeKind.ParamBlock ? node.blockTag : node;
  if (tag.kind === DocNodeKind.BlockTag && 'tagName' in tag) {
    const definedName = tag.configuration.tryResolveTag(tag.tagName)?.tagName;
    put('tagName', tag.tagName);
    if (definedName !== tag.tagName) put('definedName', definedName);
  }
  for (const key of COPIED[kind] ?? []) put(key, Reflect.get(node, key));
  if (kind === DocNodeKind.Excerpt) put('content', node.content.toString());
  put('range', textRange && { pos: textRange.pos, end: textRange.end });
  return json as DocNodeJson;
}
