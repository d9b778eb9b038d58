import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocNode } from './DocNode.js';
import { DocNodeContainer, type IDocNodeContainerParameters } from './DocNodeContainer.js';

/** Constructor parameters for {@link DocParagraph}. */
export interface IDocParagraphParameters extends IDocNodeContainerParameters {}

/** Lines of prose up to and including the blank lines after them. */
export class DocParagraph extends DocNodeContainer {
  /** The modifiers and inheritDoc tag that stand in a parsed paragraph, but belong to the comment. @internal */
  public _lifted: DocNode[] | undefined = undefined;

  public constructor(parameters: IDocParagraphParameters, childNodes?: ReadonlyArray<DocNode>) {
    super(parameters, childNodes);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.Paragraph;
  }

  /** All in a parsed paragraph that is not prose, in source order. @internal */
  public get _constructs(): DocNode[] {
    const isProse = ({ kind }: DocNode): boolean =>
      kind === DocNodeKind.PlainText || kind === DocNodeKind.SoftBreak;
    return [...this.nodes.filter((node) => !isProse(node)), ...(this._lifted ?? [])].sort(
      (a, b) => a._from - b._from,
    );
  }
}
