import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocNode } from './DocNode.js';
import {
  DocNodeContainer,
  type IDocNodeContainerParameters,
  type IDocNodeContainerParsedParameters,
} from './DocNodeContainer.js';
import { DocParagraph } from './DocParagraph.js';

/** Constructor parameters for {@link DocSection}. */
export interface IDocSectionParameters extends IDocNodeContainerParameters {}

/** Constructor parameters for {@link DocSection}, as tokens. */
export interface IDocSectionParsedParameters extends IDocNodeContainerParsedParameters {}

/** The text of a summary or a block: paragraphs and fenced code. */
export class DocSection extends DocNodeContainer {
  public constructor(
    parameters: IDocSectionParameters | IDocSectionParsedParameters,
    childNodes?: ReadonlyArray<DocNode>,
  ) {
    super(parameters, childNodes);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.Section;
  }

  /** Adds a node to the paragraph at the end, which is made first if the section does not end with one. */
  public appendNodeInParagraph(docNode: DocNode): void {
    let last = this.nodes.at(-1);
    if (last?.kind !== DocNodeKind.Paragraph) {
      last = new DocParagraph({ configuration: this.configuration });
      this.appendNode(last);
    }
    (last as DocParagraph).appendNode(docNode);
  }

  /** Calls `appendNodeInParagraph` for each node. */
  public appendNodesInParagraph(docNodes: ReadonlyArray<DocNode>): void {
    for (const docNode of docNodes) this.appendNodeInParagraph(docNode);
  }
}
