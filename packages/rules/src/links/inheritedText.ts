// What a comment with `{@inheritDoc}` says once that is followed.
import {
  type DocComment,
  type DocDeclarationReference,
  type DocNode,
  expandInheritDoc,
} from '@tsdoc-kit/tsdoc';
import { declarationBehind } from '../comments/attachment.js';
import type { SourceComment } from '../comments/SourceComment.js';
import { isImport } from '../declarations/bindings.js';
import { namesakesOf } from '../declarations/namesakes.js';
import { isSignatureOnly } from '../declarations/signature.js';
import type { Declaration, Doc, Model } from '../model/model.js';
import { placeOf } from './references.js';
import { type Resolution, resolve } from './resolve.js';

/** A comment, and the declaration that it describes. */
interface Described {
  doc: Doc;
  declaration: Declaration | undefined;
}

/** Why a comment inherits nothing. The tag at fault may be one further along the chain. */
export interface BrokenChain {
  cause: 'missing' | 'undescribed' | 'unknown' | 'circle';
  reference: DocDeclarationReference;
  /** The comment that has that tag. */
  doc: Doc;
}

/** The index of a declaration among its overloads, and how many those are. */
function overloadPlaceOf({ site }: Declaration): [index: number, count: number] {
  if (!site) return [-1, 0];
  const signatures = namesakesOf(site.file, site.node).filter(isSignatureOnly);
  return [signatures.indexOf(site.node), signatures.length];
}

/**
 * Of overloads and merged declarations, the one to inherit from: the overload in the same place, or else the
 * first with a comment, and of the heir's own sort if there is one.
 */
function likeliestOf(candidates: Declaration[], heir: Declaration | undefined): Declaration | undefined {
  const [index, count] = heir && candidates.length > 1 ? overloadPlaceOf(heir) : [];
  if (count === candidates.length && candidates[index!]?.doc()) return candidates[index!];
  const described = candidates.filter((candidate) => candidate.doc());
  return described.find(({ sort }) => sort === heir?.sort) ?? described[0];
}

function sourceOf({ doc, declaration: heir }: Described): Described | BrokenChain['cause'] {
  const reference = doc.docComment.inheritDocTag!.declarationReference!;
  const others = (resolution: Resolution): Declaration[] =>
    resolution?.status === 'found' ? resolution.declarations.filter((one) => one.doc() !== doc) : [];
  let resolution = resolve(reference, doc.scope);
  if (resolution?.status === 'found' && others(resolution).length === 0) {
    // On a member, its own name is meant for something that another file exports.
    const further = resolve(reference, { ...doc.scope, nearby: () => [] });
    if (others(further).length > 0) resolution = further;
    else if (resolution.declarations.length > 0) return 'circle';
  }
  if (resolution?.status !== 'found') return resolution ? 'missing' : 'unknown';
  const candidates = others(resolution).filter(({ site }) => !site || !isImport(site.node));
  if (candidates.length === 0) return 'unknown';
  const declaration = likeliestOf(candidates, heir);
  return declaration ? { doc: declaration.doc()!, declaration } : 'undescribed';
}

/** Follows `{@inheritDoc}`. Each comment is followed once, however many chains pass through it. */
export class InheritedText {
  private readonly expansions = new Map<Doc, DocComment | BrokenChain>();
  private readonly docs = new Map<DocComment, Doc>();

  /** A comment with what it inherits. It is the comment itself if that names no target. */
  of(comment: SourceComment, model: Model): DocComment | BrokenChain {
    const node = declarationBehind(comment);
    const declaration = node && model.declarationAt(node);
    const { docComment } = comment.lenient;
    const own = declaration?.doc();
    const doc =
      own?.docComment === docComment
        ? own
        : { text: comment.token.value, docComment, scope: model.scopeAt(placeOf(comment)) };
    return this.expand({ doc, declaration });
  }

  /** The comment in which a section or a block of an expanded one is written. */
  homeOf(part: DocNode): Doc {
    let root = part;
    while (root.parent) root = root.parent;
    return this.docs.get(root as DocComment)!;
  }

  /** It needs no stack, however long the chain is. */
  private expand(start: Described): DocComment | BrokenChain {
    const heirs = new Set<Doc>();
    let [link, result]: [Described, DocComment | BrokenChain | undefined] = [start, undefined];
    while (!(result ??= this.expansions.get(link.doc))) {
      const { doc } = link;
      const reference = doc.docComment.inheritDocTag?.declarationReference;
      this.docs.set(doc.docComment, doc);
      const source = reference && (heirs.has(doc) ? 'circle' : sourceOf(link));
      if (reference) heirs.add(doc);
      if (!source) result = doc.docComment;
      else if (typeof source === 'string') result = { cause: source, reference, doc };
      else link = source;
    }
    for (const heir of [...heirs].reverse()) {
      if (!('cause' in result)) {
        const base: DocComment = result;
        result = expandInheritDoc(heir.docComment, () => base).docComment;
      }
      this.expansions.set(heir, result);
    }
    return result;
  }
}
