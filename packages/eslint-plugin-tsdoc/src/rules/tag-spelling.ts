import { locationOf, taggedCommentsOf, type WrittenTag } from '../comments.js';
import { type Change, replace } from '../fixes/edits.js';
import { isTypeScript } from '../language.js';
import { realTagsAmong } from '../reading/tags.js';
import { defineRule } from '../rule.js';

function respelling(tag: WrittenTag): Change {
  const edits = [replace(tag, tag.definition.tagName)];
  if (tag.name.toLowerCase() !== '@default' || tag.definition.tagName !== '@defaultValue') return { edits };
  const suggestion = 'Write "@defaultValue", though Storybook and schema generators read only "@default".';
  return { edits, scope: 'unsafe', suggestion };
}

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
          const misspelt = comment.possibleTags.filter(isMisspelt);
          for (const tag of realTagsAmong(context, comment, misspelt)) {
            const { name, definition } = tag;
            context.report({
              loc: locationOf(context, tag),
              messageId: name.toUpperCase() === definition.tagNameWithUpperCase ? 'letterCase' : 'synonym',
              data: { name, tag: definition.tagName },
              fix: respelling(tag),
            });
          }
        }
      },
    };
  },
});
