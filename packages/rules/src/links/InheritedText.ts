import {
  type DocComment,
  type DocDeclarationReference,
  type DocNode,
  DocNodeKind,
  expandInheritDoc,
  TSDocMessageId,
} from '@tsdoc-kit/tsdoc';
import { declarationBehind } from '../comments/attachment.js';
import { inlineNodesOf } from '../comments/inlineNodes.js';
import type { SourceComment } from '../comments/SourceComment.js';
import { hasText } from '../comments/text.js';
import type { Doc, Model } from '../model/model.js';
import { placeOf } from './references.js';
import { type Described, type NoSource, sourceOf } from './sourceOf.js';

/** Why a comment inherits nothing. The tag at fault may be one further along the chain. */
export interface BrokenChain {
  cause: NoSource | 'repeated';
  reference: DocDeclarationReference;
  /** The comment that has that tag, and its file. */
  doc: Doc;
  filePath: string;
}

function repeatsTag({ docComment }: Doc): boolean {
  return inlineNodesOf(docComment, DocNodeKind.ErrorText).some(
    ({ messageId }) => messageId === TSDocMessageId.ExtraInheritDocTag,
  );
}

function hasTextToPassOn(comment: DocComment): boolean {
  const { summarySection, remarksBlock, returnsBlock, parameterBlocks, typeParameterBlocks } = comment;
  return (
    hasText(summarySection) ||
    !!(remarksBlock ?? returnsBlock ?? parameterBlocks[0] ?? typeParameterBlocks[0])
  );
}

/** A label, or a modifier that no configuration defines, is no summary of the heir's own. */
function merged(heir: DocComment, base: DocComment): DocComment {
  const { docComment } = expandInheritDoc(heir, () => base);
  if (!hasText(docComment.summarySection)) docComment.summarySection = base.summarySection;
  return docComment;
}

/** Follows `{@inheritDoc}`. Each comment is followed once, however many chains pass through it. */
export class InheritedText {
  private readonly expansions = new WeakMap<Doc, DocComment | BrokenChain>();
  private readonly docs = new WeakMap<DocNode, Doc>();

  /**
   * A comment, or another tree in its place, with what it inherits. Without a target, it is that tree itself.
   */
  of(
    comment: SourceComment,
    model: Model,
    docComment = comment.lenient.docComment,
  ): DocComment | BrokenChain {
    const node = declarationBehind(comment);
    const scope = model.scopeAt(placeOf(comment));
    const doc = { text: comment.token.value, docComment, scope };
    return this.expand({ doc, declaration: node && model.declarationAt(node), filePath: comment.file.path });
  }

  /** The comment in which a section or a block of an expanded one is written. */
  homeOf(part: DocNode): Doc {
    return part.parent ? this.homeOf(part.parent) : this.docs.get(part)!;
  }

  /** It needs no stack, however long the chain is. */
  private expand(start: Described): DocComment | BrokenChain {
    const heirs = new Map<Doc, Omit<BrokenChain, 'cause'>>();
    let result: DocComment | BrokenChain | undefined;
    for (let link = start; !(result ??= this.expansions.get(link.doc));) {
      const { doc, filePath } = link;
      const reference = doc.docComment.inheritDocTag?.declarationReference;
      this.docs.set(doc.docComment, doc);
      if (!reference) {
        result = doc.docComment;
        break;
      }
      const source = heirs.has(doc) ? 'circle' : repeatsTag(doc) ? 'repeated' : sourceOf(reference, link);
      heirs.set(doc, { reference, doc, filePath });
      if (typeof source === 'string') result = { cause: source, ...heirs.get(doc)! };
      else link = source;
    }
    for (const [doc, tag] of [...heirs].reverse()) {
      if (!('cause' in result))
        result = hasTextToPassOn(result) ? merged(doc.docComment, result) : { cause: 'undescribed', ...tag };
      this.expansions.set(doc, result);
    }
    return result;
  }
}
