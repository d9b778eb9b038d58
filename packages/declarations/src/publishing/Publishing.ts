import {
  type BrokenChain,
  edited,
  type FileModel,
  hasText,
  InheritedText,
  inlineNodesOf,
  meantNameOf,
  placeOf,
  type Scope,
  type SourceComment,
} from '@tsdoc-kit/rules';
import {
  type DocComment,
  type DocInlineTag,
  type DocNode,
  DocNodeKind,
  type DocParamBlock,
  TSDocEmitter,
} from '@tsdoc-kit/tsdoc';
import { overlaps } from '@tsdoc-kit/tsdoc/internal';
import { Content } from './Content.js';
import { copiedLinesOf } from './copiedText.js';
import { privateTextRemovalsIn } from './privateText.js';

/** A comment as its package's users get it. */
export interface Published {
  text: string;
  lostPrivateText: boolean;
  /** Whether its `{@inheritDoc}` has been replaced, or else why that stays. */
  inheritance: 'replaced' | 'nameless' | 'unreadable' | BrokenChain | undefined;
}

const emitter = new TSDocEmitter({ layout: 'preserve' });

/** Why a comment without a target inherits nothing, if it is meant to. */
function faultOfTagIn({ lenient }: SourceComment): 'nameless' | 'unreadable' | undefined {
  const { docComment } = lenient;
  if (docComment.inheritDocTag) return 'nameless';
  const isTag = ({ tagNameWithUpperCase }: DocInlineTag): boolean => tagNameWithUpperCase === '@INHERITDOC';
  return inlineNodesOf(docComment, DocNodeKind.InlineTag).some(isTag) ? 'unreadable' : undefined;
}

/**
 * The compiler takes the text after any tag for that tag's, so the summary must not land behind a modifier.
 */
function withTagFirst(comment: SourceComment): SourceComment {
  const { docComment, commentRange } = comment.lenient;
  const { textRange: tag, declarationReference } = docComment.inheritDocTag!;
  const content = new Content(comment);
  const first = content.startFrom(commentRange.pos);
  if (!docComment.modifierTagSet.nodes.some(({ textRange }) => textRange!.pos === first)) return comment;
  const edits = [
    content.openingWith(`{@inheritDoc ${declarationReference!.textRange}}`),
    content.removalOf(tag!)!,
  ];
  return comment.rewrittenAs(edited(commentRange.buffer, commentRange, edits));
}

/**
 * In `@param id - {@inheritDoc load}`, the block is meant to be inherited, and must not win by being there.
 */
function dropBlockHeldBy(comment: DocComment): void {
  const { remarksBlock, returnsBlock, params, typeParams, inheritDocTag } = comment;
  const block = [remarksBlock, returnsBlock, ...params.blocks, ...typeParams.blocks].find(
    (each) => each && overlaps([each.textRange!], inheritDocTag!.textRange!),
  );
  if (block && !hasText(block.content)) comment.removeBlock(block);
}

/** Puts the parts of `copy` into a comment, in place of its tag. Parameters take the order of `expanded`. */
function graft(comment: DocComment, copy: DocComment, expanded: DocComment): void {
  if (hasText(copy.summarySection)) {
    const own = [...comment.summarySection.nodes];
    comment.summarySection.clearNodes();
    comment.summarySection.appendNodes([...copy.summarySection.nodes, ...own]);
  }
  comment.inheritDocTag = undefined;
  comment.remarksBlock ??= copy.remarksBlock;
  comment.returnsBlock ??= copy.returnsBlock;
  for (const list of ['typeParams', 'params'] as const) {
    const [own, copies] = [new Set(comment[list].blocks), copy[list].blocks.toReversed()];
    if (copies.length === 0) continue;
    const blocks = expanded[list].blocks.flatMap((block): DocParamBlock | [] =>
      own.has(block) ? block : (copies.pop() ?? []),
    );
    comment[list].clear();
    for (const block of blocks) comment[list].add(block);
  }
}

/** Rewrites the comments of one package for its users. */
export class Publishing {
  private readonly inherited = new InheritedText();
  private readonly isOffered: (name: string) => boolean;

  /** A reader finds a name that is not in scope only if the package offers it. */
  constructor(isOffered: (name: string) => boolean) {
    this.isOffered = isOffered;
  }

  /** A comment without its private remarks, and with the text that it inherits. */
  of(comment: SourceComment, model: FileModel): Published {
    const { commentRange } = comment.lenient;
    const removals = privateTextRemovalsIn(comment);
    const text = edited(commentRange.buffer, commentRange, removals);
    const result: Published = { text, lostPrivateText: removals.length > 0, inheritance: undefined };
    const rest = /@inheritDoc/i.test(text) ? comment.rewrittenAs(text) : undefined;
    if (!rest?.lenient.docComment.inheritDocTag?.declarationReference)
      return { ...result, inheritance: rest && faultOfTagIn(rest) };

    // It is a tree of its own, since it is edited. Into a strict one, the emitter would copy prose only with escapes.
    const { lenientParser } = comment.file.settings;
    const tree = lenientParser.parseRange(withTagFirst(rest).parsed.sourceRange).docComment;
    dropBlockHeldBy(tree);
    const expanded = this.inherited.of(comment, model, tree);
    if ('cause' in expanded) return { ...result, inheritance: expanded };
    const lines = this.inheritedLinesOf(
      expanded,
      tree,
      this.readersScopeOf(model.writtenScopeAt(placeOf(comment))),
    );
    const framed = `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */`;
    graft(tree, lenientParser.parseString(framed).docComment, expanded);
    return { ...result, text: emitter.renderDocComment(tree), inheritance: 'replaced' };
  }

  private readersScopeOf(scope: Scope): Scope {
    const elsewhere: Scope['elsewhere'] = (name) =>
      this.isOffered(name) ? scope.elsewhere(name) : scope.visible(name, 'type');
    return { ...scope, elsewhere };
  }

  /** What an expanded comment has from others than `own`, as the lines of one comment. */
  private inheritedLinesOf(expanded: DocComment, own: DocComment, scope: Scope): string[] {
    const linesOf = (part: DocNode): string[] => {
      const home = this.inherited.homeOf(part);
      return home.docComment === own ? [] : copiedLinesOf(part, home, scope);
    };
    // A repeated block goes on after the first.
    const joinedLinesOf = (tagName: string): string[] =>
      expanded.blocks
        .filter(({ blockTag }) => meantNameOf(blockTag) === tagName)
        .flatMap((block, index) =>
          index === 0
            ? linesOf(block)
            : ['', ...linesOf(block.content).map((line, row) => (row === 0 ? line.trimStart() : line))],
        );
    const signature = [
      ...[...expanded.typeParams.blocks, ...expanded.params.blocks].flatMap(linesOf),
      ...joinedLinesOf('@returns'),
    ];
    return [linesOf(expanded.summarySection), joinedLinesOf('@remarks'), signature]
      .filter((lines) => lines.some(Boolean))
      .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
  }
}
