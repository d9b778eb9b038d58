import { type DocNode, DocParagraph, DocPlainText, DocSoftBreak } from '../nodes/index.js';
import { collapseSpaces } from './collapseSpaces.js';

/** Transforms that return new nodes and leave their input as it is. */
export class DocNodeTransforms {
  /**
   * A copy of a paragraph in which each run of whitespace is one space, each run of line breaks is one break,
   * and the spacing at both ends is gone. Nodes other than text and breaks are shared with the original.
   */
  public static trimSpacesInParagraph(docParagraph: DocParagraph): DocParagraph {
    const nodes = DocNodeTransforms.trimSpacesInParagraphNodes(docParagraph);
    return new DocParagraph({ configuration: docParagraph.configuration }, nodes);
  }

  /** The nodes that `trimSpacesInParagraph` would put in its result. */
  public static trimSpacesInParagraphNodes(docParagraph: DocParagraph): DocNode[] {
    const { configuration } = docParagraph;
    return collapseSpaces(docParagraph).map((piece) => {
      if (typeof piece !== 'string') return piece;
      return piece === '\n'
        ? new DocSoftBreak({ configuration })
        : new DocPlainText({ configuration, text: piece });
    });
  }
}
