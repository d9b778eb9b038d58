import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { Construct } from '../parser/section.js';
import type { CommentSource } from '../tokenizer/CommentSource.js';
import { type DocNode, fixKind } from './DocNode.js';
import {
  DocNodeContainer,
  type IDocNodeContainerParameters,
  type IDocNodeContainerParsedParameters,
} from './DocNodeContainer.js';
import { DocParagraph } from './DocParagraph.js';

/** A new section needs only its configuration; its children are passed apart. */
export interface IDocSectionParameters extends IDocNodeContainerParameters {}

/** Marks a section as parsed. It has no tokens of its own. */
export interface IDocSectionParsedParameters extends IDocNodeContainerParsedParameters {}

type SectionReader = (section: DocSection, source: CommentSource, constructs?: Construct[]) => DocNode[];

/** The text of a summary or a block: paragraphs and fenced code. */
export class DocSection extends DocNodeContainer {
  /** Makes the nodes of a parsed section. It is called on first use. @internal */
  public _reader: SectionReader | undefined = undefined;
  /** What the parser left for the reader. @internal */
  public _constructs: Construct[] | undefined = undefined;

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

  /** @internal */
  public override _settleChildren(): void {
    if (this._reader) this._childList = this._reader(this, this._source!, this._constructs);
    this._reader = this._constructs = undefined;
  }

  /** @internal */
  protected override _completeList(): DocNode[] {
    this._settleChildren();
    return (this._childList ??= []);
  }
}

fixKind(DocSection);
