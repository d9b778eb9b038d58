// Whether the sections of a comment say anything.
import {
  type AnyDocNode,
  type DocComment,
  type DocInlineTag,
  DocNodeKind,
  type DocSection,
} from '@tsdoc-kit/tsdoc';
import { meantNameOf } from './tags.js';

/** Tags whose text says what a summary would. */
const SUMMARY_TAG = /^@(?:classdesc|desc|description|summary)$/;

/** Whether an inline tag is a `{@label}`. */
export function isLabel({ tagNameWithUpperCase }: DocInlineTag): boolean {
  return tagNameWithUpperCase === '@LABEL';
}

function saysSomething(node: AnyDocNode): boolean {
  switch (node.kind) {
    case DocNodeKind.Paragraph:
      return (node.nodes as readonly AnyDocNode[]).some(saysSomething);
    case DocNodeKind.PlainText:
      return /[^\s-]/.test(node.text);
    case DocNodeKind.InlineTag:
      return !isLabel(node);
    default:
      return node.kind !== DocNodeKind.SoftBreak && node.kind !== DocNodeKind.BlockTag;
  }
}

/** Whether a section holds more than spacing, hyphens, tags and a label. */
export function hasText(section: DocSection): boolean {
  return (section.nodes as readonly AnyDocNode[]).some(saysSomething);
}

/** Whether a comment has a summary: its own, an inherited one, or one under a tag of JSDoc. */
export function hasSummary({ inheritDocTag, summarySection, customBlocks }: DocComment): boolean {
  if (inheritDocTag || hasText(summarySection)) return true;
  return customBlocks.some(
    ({ blockTag, content }) => SUMMARY_TAG.test(meantNameOf(blockTag)) && hasText(content),
  );
}

/** The plain text that a section opens with, up to the first line end or construct. */
export function openingOf(section: DocSection): string {
  const paragraph = (section.nodes as readonly AnyDocNode[]).find(saysSomething);
  const first =
    paragraph?.kind === DocNodeKind.Paragraph
      ? (paragraph.nodes as readonly AnyDocNode[]).find(saysSomething)
      : undefined;
  return first?.kind === DocNodeKind.PlainText ? first.text.trimStart() : '';
}
