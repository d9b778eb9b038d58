import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { CommentSource } from '../tokenizer/CommentSource.js';
import { adopt, type DocNode } from './DocNode.js';
import { DocNodeContainer, type IDocNodeContainerParameters } from './DocNodeContainer.js';
import { DocPlainText } from './DocPlainText.js';
import { DocSoftBreak } from './DocSoftBreak.js';

/** Constructor parameters for {@link DocParagraph}. */
export interface IDocParagraphParameters extends IDocNodeContainerParameters {}

const NO_CONSTRUCTS: ReadonlyArray<DocNode> = [];

/** Lines of prose up to and including the blank lines after them. */
export class DocParagraph extends DocNodeContainer {
  /**
   * What the parser found here that is not prose. Text and line breaks are whatever lies between, and their
   * nodes are made on first use: they are most of a tree, and a linter never looks at them.
   *
   * @internal
   */
  public _constructs: ReadonlyArray<DocNode> = NO_CONSTRUCTS;

  public constructor(parameters: IDocParagraphParameters, childNodes?: ReadonlyArray<DocNode>) {
    super(parameters, childNodes);
  }

  public get kind(): DocNodeKind | string {
    return DocNodeKind.Paragraph;
  }

  /** @internal */
  protected override _completeList(): DocNode[] {
    return (this._childList ??= this._source ? this._withProse(this._source) : []);
  }

  private _withProse(source: CommentSource): DocNode[] {
    const { configuration, _constructs: constructs, _to: to } = this;
    const { lineBounds } = source;
    const nodes: DocNode[] = [];
    let line = source.lineAt(this._from);
    let next = 0;
    for (let from = this._from; from < to;) {
      const proseEnd = next < constructs.length ? constructs[next]._from : to;
      while (from > lineBounds[line + 1]) line += 2;
      const lineEnd = lineBounds[line + 1];
      let node: DocNode;
      if (from === proseEnd) {
        node = constructs[next++];
      } else if (from === lineEnd) {
        const nextLine = line + 2 < lineBounds.length ? lineBounds[line + 2] : lineEnd + 1;
        node = adopt(this, new DocSoftBreak({ configuration })._place(source, from, nextLine));
      } else {
        const text = new DocPlainText({ configuration, text: '' });
        node = adopt(this, text._place(source, from, Math.min(lineEnd, proseEnd)));
      }
      // A modifier or an inheritDoc tag interrupts the prose, but belongs to the comment.
      if (node.parent === this) nodes.push(node);
      from = node._to;
    }
    return nodes;
  }
}
