import { locationOf, taggedCommentsOf, type WrittenTag } from '../comments/SourceComment.js';
import { respelling } from '../fixes/synonyms.js';
import { isTypeScript } from '../source/language.js';
import { realTagsAmong } from '../prose/realTags.js';
import { defineRule } from '../engine/Rule.js';

/** Reports a known tag that is written in another letter case, or by its JSDoc name. */
export const tagSpelling = defineRule({
  name: 'tag-spelling',
  description: 'Enforce the standard spelling of each tag',
  type: 'suggestion',
  recommended: true,
  fixable: 'code',
  messages: {
    letterCase: '"{{name}}" is in the wrong letter case; write "{{tag}}".',
    synonym: '"{{name}}" is not TSDoc\'s name for this tag; write "{{tag}}".',
  },
  create(context) {
    // In JavaScript, `@template` declares a type parameter, which `@typeParam` does not.
    const isMisspelt = ({ name, definition }: WrittenTag): boolean =>
      name !== definition.tagName && (name !== '@template' || isTypeScript(context));

    return {
      Program() {
        for (const comment of taggedCommentsOf(context)) {
          if (!comment.possibleTags.some(isMisspelt)) continue;
          const misspelt = comment.possibleTags.filter(
            (tag) => isMisspelt(tag) && !comment.reportedSynonyms.has(tag.pos),
          );
          for (const tag of realTagsAmong(context, comment, misspelt)) {
            const { name, definition } = tag;
            context.report({
              loc: locationOf(context, tag),
              messageId: name.toUpperCase() === definition.tagNameWithUpperCase ? 'letterCase' : 'synonym',
              data: { name, tag: definition.tagName },
              fix: respelling(tag, definition.tagName),
            });
          }
        }
      },
    };
  },
});
