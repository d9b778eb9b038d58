import { DocNodeKind } from '@tsdoc-kit/tsdoc';
import { commentsOf, locationOf, type Span } from '../comments.js';
import { replace, toFix } from '../fixes/edits.js';
import { CommentText, indexAfter, spanOf } from '../reading/CommentText.js';
import { defineRule } from '../rule.js';

const HYPHEN = /[ \t]+-(?=[ \t]+[^\s-])/y;
const LIST_ITEM = /^\s*- /;
/** Right after the tag, these would be read as a JSDoc type or a fence. */
const NEEDS_THE_HYPHEN = /[ \t]+(?:\{(?!@)|```)/y;

/** Each known tag that takes no name, with the offset at which its text starts. */
function openingsOf({ tree, configuration }: CommentText): Array<{ tag: string; offset: number }> {
  const blocks = tree.blocks.filter(
    ({ kind, blockTag }) => kind === DocNodeKind.Block && configuration.tryResolveTag(blockTag.tagName),
  );
  return [
    ...blocks.map(({ blockTag, content }) => ({ tag: blockTag.tagName, offset: spanOf(content).pos })),
    ...tree.modifierTagSet.nodes.map((node) => ({ tag: node.tagName, offset: spanOf(node).end })),
  ];
}

/** Whether another item follows, before any blank line or tag. */
function startsList(text: CommentText, hyphen: Span): boolean {
  for (let index = indexAfter(text.lines, hyphen.end) + 1; index < text.lines.length; index++) {
    const line = text.read(text.lines[index]);
    if (LIST_ITEM.test(line)) return true;
    if (line === '' || /(?:^|\s)@/.test(line)) break;
  }
  return false;
}

/** Reports the hyphen in `@returns - Text`, which only `@param` and `@typeParam` take. */
export const noStrayHyphen = defineRule({
  name: 'no-stray-hyphen',
  description: 'Disallow a hyphen after a tag that takes no name',
  type: 'suggestion',
  recommended: false,
  fixable: 'code',
  messages: { stray: 'The hyphen after "{{tag}}" becomes part of the text, or a bullet; remove it.' },
  create: (context) => ({
    Program() {
      for (const comment of commentsOf(context)) {
        if (!/[ \t]-[ \t]/.test(comment.token.value) || comment.isTooLarge) continue;
        const text = new CommentText(context, comment);
        for (const { tag, offset } of openingsOf(text)) {
          const hyphen = { pos: offset, end: offset + (text.match(HYPHEN, offset)?.[0].length ?? 0) };
          const hasText = text.lineAt(offset).end > hyphen.end;
          if (hyphen.end === offset || !hasText || startsList(text, hyphen)) continue;
          context.report({
            loc: locationOf(context, { pos: hyphen.end - 1, end: hyphen.end }),
            messageId: 'stray',
            data: { tag },
            fix: () => (text.match(NEEDS_THE_HYPHEN, hyphen.end) ? null : toFix(text, [replace(hyphen)])),
          });
        }
      }
    },
  }),
});
