import type { DocBlock, DocParamBlock } from '@tsdoc-kit/tsdoc';
import { extentOf } from '@tsdoc-kit/tsdoc/internal';
import { type CommentText, rangeOf } from '../prose/CommentText.js';
import { type Edit, edited, insert, type Repair, replace } from './edits.js';
import { type Head, headEdits, headOf, keepDefault, keepType, PLAIN_NAME } from './parameters.js';

/** A parameter and its members. */
interface Family {
  /** The last block of the run that stays where it is: the parent, then the members that follow it. */
  last: DocBlock;
  /** The list items of members that stand elsewhere. */
  moved: string[];
}

function parentNameOf({ parameterName }: DocParamBlock): string | undefined {
  return /^[A-Za-z_$][\w$]*(?=[.[])/.exec(parameterName)?.[0];
}

/** Turns the head `@param pump.rate -` into the start of a list item. */
function asItem(text: CommentText, block: DocParamBlock, head: Head, before = ''): Edit[] {
  const notation = [...keepType(text, block, head), ...keepDefault(text, block, head)];
  const saysMore = text.visibleEnd(rangeOf(block)) > head.end || notation.length > 0;
  const item = `- \`${block.parameterName}\`${block.isOptional && !block.defaultValue ? ' (optional)' : ''}${saysMore ? ':' : ''}`;
  const edits = [replace(head, before + item), ...notation, ...indentUnderItem(text, block)];
  return edits.sort((a, b) => a.pos - b.pos);
}

/**
 * Keeps the further lines of a member in its item. A fence of TSDoc's cannot be indented, and so ends the
 * item.
 */
function indentUnderItem(text: CommentText, block: DocParamBlock): Edit[] {
  const { leaves, margin, text: markdown } = text.readingOf(block);
  const fence = leaves.findIndex((leaf) => leaf.kind === 'code' && leaf.form === 'fenced');
  const last = leaves.slice(0, fence < 0 ? undefined : fence).at(-1);
  if (!last) return [];
  const [, ...lines] = text.linesIn({ pos: rangeOf(block).pos, end: markdown.inSource(extentOf(last)).end });
  const start = rangeOf(block.content).pos;
  return lines.flatMap((line) => {
    const written = text.read(line);
    const end = line.pos + Math.min(margin.length, written.search(/\S/));
    return written.trim() &&
      line.end > start &&
      !written.startsWith('@') &&
      text.startsLine(Math.max(start, line.pos))
      ? replace({ pos: line.pos, end }, '  ')
      : [];
  });
}

/**
 * Turns dotted parameters into a list under their parent, which is added if it is missing. It is one repair
 * for the whole comment, since members may have to move past each other.
 */
export function repairMembers(text: CommentText): Repair | undefined {
  if (!text.isTypeScript || !text.tree.parameterBlocks.some(parentNameOf)) return undefined;
  const parameters = text.tree.parameterBlocks.filter(
    (block) => block.parameterName && rangeOf(block).pos < text.soundEnd,
  );
  const names = new Set(parameters.map(parentNameOf));

  const repair: Repair = { covers: [], edits: [], kind: 'wording' };
  const families = new Map<string, Family>();
  for (const block of parameters) {
    const name = block.parameterName;
    if (!names.has(name) || !PLAIN_NAME.test(name) || families.has(name)) continue;
    const head = headOf(text, block);
    if (!head) return undefined;
    // Without its own hyphen, the parent would take that of the first item.
    repair.edits.push(...headEdits(text, block, head));
    families.set(name, { last: block, moved: [] });
  }

  const { blocks } = text;
  const previous = new Map(blocks.map((block, index) => [block, blocks[index - 1]]));
  const endOf = (block: DocBlock): number => text.visibleEnd(rangeOf(block));
  for (const block of parameters) {
    const name = parentNameOf(block);
    const head = name !== undefined && headOf(text, block);
    if (!head || !text.startsLine(head.pos)) continue;
    repair.covers.push(head);
    const family = families.get(name);
    const before = previous.get(block);
    if (!family) {
      repair.edits.push(...asItem(text, block, head, `${text.read(head.tag)} ${name} -${text.lineBreak}`));
      families.set(name, { last: block, moved: [] });
    } else if (family.last === before && family.moved.length === 0) {
      repair.edits.push(...asItem(text, block, head));
      family.last = block;
    } else {
      const end = endOf(block);
      family.moved.push(edited(text.source, { pos: head.pos, end }, asItem(text, block, head)));
      repair.edits.push(
        replace({
          pos: text.visibleEnd({ pos: before ? rangeOf(before).pos : text.range.pos + 3, end: head.pos }),
          end,
        }),
      );
    }
  }
  for (const { last, moved } of families.values()) {
    if (moved.length > 0) repair.edits.push(insert(endOf(last), text.lineBreak + moved.join(text.lineBreak)));
  }
  return repair;
}
