import {
  type DocComment,
  type DocDeclarationReference,
  type DocLinkTag,
  type DocNode,
  DocNodeKind,
} from '@tsdoc-kit/tsdoc';

/** The targets of the `{@link}` and `{@inheritDoc}` tags of a comment, in every block. */
export function referencesIn(comment: DocComment): DocDeclarationReference[] {
  const references: DocDeclarationReference[] = [];
  const collect = (node: DocNode): void => {
    if (node.kind === DocNodeKind.Paragraph) node.getChildNodes().forEach(collect);
    const target = node.kind === DocNodeKind.LinkTag && (node as DocLinkTag).codeDestination;
    if (target) references.push(target);
  };
  comment.summarySection.nodes.forEach(collect);
  for (const block of comment.blocks) block.content.nodes.forEach(collect);
  const inherited = comment.inheritDocTag?.declarationReference;
  if (inherited) references.push(inherited);
  return references;
}
