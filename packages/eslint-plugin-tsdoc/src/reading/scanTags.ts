import type { TSDocConfiguration, TSDocTagDefinition } from '@tsdoc-kit/tsdoc';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Span } from '../comments.js';

/** The name of a known tag, where it is written. */
export interface WrittenTag extends Span {
  name: string;
  /** The tag that it stands for. */
  definition: TSDocTagDefinition;
}

const NAME = /@(?<![^\s*{]@)[A-Za-z][A-Za-z\d]*/y;

/** Finds whatever looks like a known tag in the text of a comment, even in code. */
export function scanTags(
  { value, range }: TSESTree.Comment,
  configuration: TSDocConfiguration,
): WrittenTag[] {
  const tags: WrittenTag[] = [];
  for (let at = value.indexOf('@'); at >= 0; at = value.indexOf('@', at + 1)) {
    NAME.lastIndex = at;
    if (!NAME.test(value)) continue;
    const name = value.slice(at, NAME.lastIndex);
    const definition = configuration.tryGetTagDefinition(name) ?? configuration.tryGetTagSynonym(name);
    const pos = range[0] + '/*'.length + at;
    if (definition) tags.push({ pos, end: pos + name.length, name, definition });
  }
  return tags;
}
