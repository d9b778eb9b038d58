import { DocNodeKind } from '../configuration/DocNodeKind.js';
import type { DocComment, DocNode, DocParagraph, DocSection } from '../nodes/index.js';
import type { Range } from '../text/ranges.js';
import type { Construct } from './section.js';

/** The name of a tag, with its `@`, where it is written. */
export interface TagName extends Range {
  /** The name as it is written. */
  readonly name: string;
}

function constructsOf(section: DocSection): readonly Construct[] {
  if (section._reader) return section._constructs ?? [];
  const paragraphs = section.nodes.filter(({ kind }) => kind === DocNodeKind.Paragraph) as DocParagraph[];
  return paragraphs.flatMap(({ nodes, _lifted = [] }) => [...nodes, ..._lifted]);
}

/**
 * Every block, modifier and inline tag of a parsed comment, repeats included, in order. It takes them from
 * what the first half of parsing has noted, so a linter does not pay for the prose.
 */
export function tagNamesIn(comment: DocComment): TagName[] {
  const buffer = comment._source?.buffer ?? '';
  const tags: TagName[] = [];
  function add(construct: Construct): void {
    const isDeferred = typeof construct === 'number';
    const start = isDeferred ? construct : construct._from;
    const hasBrace = buffer[start] === '{';
    const name = isDeferred ? hasBrace && '@link' : (construct as DocNode & { tagName?: string }).tagName;
    const pos = hasBrace ? start + 1 : start;
    if (name) tags.push({ name, pos, end: pos + name.length });
  }

  constructsOf(comment.summarySection).forEach(add);
  for (const { blockTag, content } of comment.blocks) {
    add(blockTag);
    constructsOf(content).forEach(add);
  }
  return tags.sort((a, b) => a.pos - b.pos);
}
