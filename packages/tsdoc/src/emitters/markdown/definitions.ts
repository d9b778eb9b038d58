import { readDefinitionTarget } from './addresses.js';
import type { Draft } from './Draft.js';
import { endOfEnclosed } from './scanning.js';

/** `[label]: destination "title"`. The label is still a stretch of the draft, and the target is finished. */
export interface Definition {
  readonly label: string;
  readonly target: string;
}

/** Whether a renderer might find a definition at the start of a paragraph. */
export function startsLikeDefinition(markdown: string): boolean {
  return endOfLabel(markdown, 0) !== undefined;
}

/** `paragraph = ("[" label "]:" definition-target)* prose` */
export function splitOffDefinitions(draft: Draft, text: string): [definitions: Definition[], prose: string] {
  const definitions: Definition[] = [];
  let offset = 0;
  for (let end; (end = endOfLabel(text, offset));) {
    const label = text.slice(offset + 1, end - 1).replaceAll('\n', ' ');
    const target = readDefinitionTarget(draft, text, end + 1);
    if (!target || !label.trim() || draft.hasLink(label)) break;
    definitions.push({ label, target: target.markdown });
    offset = target.end;
  }
  return [definitions, text.slice(offset)];
}

/** The offset of the colon after a label. */
function endOfLabel(text: string, start: number): number | undefined {
  const end = endOfEnclosed(text, start, '[]');
  return end && text[end] === ':' ? end : undefined;
}
