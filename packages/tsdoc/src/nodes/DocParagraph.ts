import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { type DocNode, fixKind } from './DocNode.js';
import { DocNodeContainer, type IDocNodeContainerParameters } from './DocNodeContainer.js';

/** A new paragraph needs only its configuration; its children are passed apart. */
export interface IDocParagraphParameters extends IDocNodeContainerParameters {}

/** Lines of prose up to and including the blank lines after them. */
export class DocParagraph extends DocNodeContainer {
  /**
   * The modifiers and inheritDoc tag that stand in a parsed paragraph, but belong to the comment. @internal
   */
  public _lifted: DocNode[] | undefined = undefined;

  public constructor(parameters: IDocParagraphParameters, childNodes?: ReadonlyArray<DocNode>) {
    super(parameters, childNodes);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.Paragraph;
  }
}

fixKind(DocParagraph);
