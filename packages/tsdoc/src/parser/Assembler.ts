import { DocNodeKind } from '../configuration/DocNodeKind.js';
import { StandardTags } from '../configuration/StandardTags.js';
import { type TSDocTagDefinition, TSDocTagSyntaxKind } from '../configuration/TSDocTagDefinition.js';
import { type Problem, problems } from '../messages/problems.js';
import { adopt } from '../nodes/DocNode.js';
import type {
  AnyDocNode,
  DocBlock,
  DocBlockTag,
  DocComment,
  DocInheritDocTag,
  DocInlineTagBase,
  DocNode,
  DocSection,
} from '../nodes/index.js';
import { appended } from '../text/lists.js';
import { parseParamBlock } from './constructs/parameter.js';
import type { Cursor } from './Cursor.js';
import { parseBlockType, parseJsdocParamBlock } from './lenient/jsdoc.js';
import { isPragma } from './lenient/pragmas.js';
import { makeBlock } from './make.js';
import { type Construct, readSection } from './section.js';

/** Puts each parsed construct where it belongs in the comment, and checks tags against the configuration. */
export class Assembler {
  private readonly _cursor: Cursor;
  private readonly _comment: DocComment;
  private _section: DocSection;
  private _acceptsLinks: boolean | undefined = undefined;

  public constructor(cursor: Cursor, comment: DocComment) {
    this._cursor = cursor;
    this._comment = comment;
    this._section = this._openSection(comment.summarySection);
  }

  /** Whether the configuration has nothing to say against `{@link}`. */
  public get acceptsLinks(): boolean {
    return (this._acceptsLinks ??= !this._problemWith(
      this._cursor.configuration.tryGetTagDefinition('@link'),
      true,
    ));
  }

  /** Adds a sound code span or plain link by its position. Its node is made with the section's prose. */
  public defer(start: number, nodeCount: number): void {
    this._cursor.countNodes(nodeCount);
    this._section._constructs = appended(this._section._constructs, start);
  }

  /** Ends the last section. */
  public finish(): void {
    this._closeSection(this._cursor.source.endOfInput);
  }

  public add(docNode: DocNode): void {
    const node = docNode as AnyDocNode;
    switch (node.kind) {
      case DocNodeKind.BlockTag:
        return this.addBlockTag(node);
      case DocNodeKind.InheritDocTag:
        return this._addInheritDoc(node);
      case DocNodeKind.InlineTag:
      case DocNodeKind.LinkTag:
        this._checkInlineTag(node);
        return this._addToSection(node);
      default:
        return this._addToSection(node);
    }
  }

  /** A tag that the comment has already taken keeps that parent, and only interrupts the section's prose. */
  private _addToSection(node: DocNode): void {
    this._section._constructs = appended<Construct>(this._section._constructs, adopt(this._section, node));
  }

  private _openSection(section: DocSection): DocSection {
    const { source, position } = this._cursor;
    section._reader = readSection;
    return section._place(source, position, position);
  }

  /** Ends the current section, and with it the block that it is in. */
  private _closeSection(end: number): void {
    const section = this._section;
    section._to = end;
    if (section._parent !== this._comment) section._parent!._to = end;
  }

  public addBlockTag(tag: DocBlockTag): void {
    const cursor = this._cursor;
    const known = cursor.configuration._resolve(tag.tagName);
    const definition = known?.definition;
    const isUnknownBlock = !definition && cursor.isLenient && cursor.isFirstInLine(tag._from);
    const problem =
      isUnknownBlock && isPragma(tag.tagName) ? undefined : this._problemWith(definition, false);
    if (problem) cursor.finding(problem, tag._from, tag._to).report(tag);

    if (isUnknownBlock || definition?.syntaxKind === TSDocTagSyntaxKind.BlockTag) {
      this._closeSection(tag._from);
      this._section = this._openSection(this._openBlock(tag, known?.standard).content);
    } else if (definition?.syntaxKind === TSDocTagSyntaxKind.ModifierTag) {
      this._comment.modifierTagSet.addTag(tag);
      this._addToSection(adopt(this._comment, tag));
    } else {
      this._addToSection(tag);
    }
  }

  /** Parses what stands between a tag and its content. */
  private _openBlock(tag: DocBlockTag, standard: TSDocTagDefinition | undefined): DocBlock {
    const cursor = this._cursor;
    const comment = this._comment;
    if (standard === StandardTags.param || standard === StandardTags.typeParam) {
      const block = cursor.isLenient ? parseJsdocParamBlock(cursor, tag) : parseParamBlock(cursor, tag);
      (standard === StandardTags.param ? comment.params : comment.typeParams).add(block);
      return block;
    }
    const block = makeBlock(cursor, tag);
    if (cursor.isLenient && (standard === StandardTags.returns || standard === StandardTags.throws))
      parseBlockType(cursor, block);

    switch (standard) {
      case StandardTags.remarks:
        return (comment.remarksBlock = comment._supersede(comment.remarksBlock, block));
      case StandardTags.privateRemarks:
        return (comment.privateRemarks = comment._supersede(comment.privateRemarks, block));
      case StandardTags.deprecated:
        return (comment.deprecatedBlock = comment._supersede(comment.deprecatedBlock, block));
      case StandardTags.returns:
        return (comment.returnsBlock = comment._supersede(comment.returnsBlock, block));
      case StandardTags.see:
        comment._appendSeeBlock(block);
        return block;
      default:
        comment.appendCustomBlock(block);
        return block;
    }
  }

  private _addInheritDoc(tag: DocInheritDocTag): void {
    this._checkInlineTag(tag);
    if (this._comment.inheritDocTag) {
      const finding = this._cursor.finding(problems.extraInheritDoc, tag._from, tag._to);
      this._addToSection(finding.reportAsErrorText(tag._from, tag._to));
    } else {
      this._comment.inheritDocTag = tag;
      this._addToSection(tag);
    }
  }

  private _checkInlineTag(tag: DocInlineTagBase): void {
    const problem = this._problemWith(this._cursor.configuration.tryResolveTag(tag.tagName), true);
    const name = tag._from + 1;
    if (problem) this._cursor.finding(problem, name, name + tag.tagName.length).report(tag);
  }

  private _problemWith(definition: TSDocTagDefinition | undefined, hasBraces: boolean): Problem | undefined {
    const { configuration } = this._cursor;
    const { ignoreUndefinedTags, reportUnsupportedTags } = configuration.validation;
    if (!definition) return ignoreUndefinedTags ? undefined : problems.undefinedTag;
    if (hasBraces !== (definition.syntaxKind === TSDocTagSyntaxKind.InlineTag)) {
      return hasBraces ? problems.needlessBraces : problems.missingBraces;
    }
    return reportUnsupportedTags && !configuration.isTagSupported(definition)
      ? problems.unsupportedTag
      : undefined;
  }
}
