import { matchAt, readDefinitionTarget } from './addresses.js';
import type { Draft } from './Draft.js';

/** `[label]: destination "title"`. The label is still a stretch of the draft, and the target is finished. */
export interface Definition {
  readonly label: string;
  readonly target: string;
}

const LABEL = /\[([^[\]\\]*(?:\\.[^[\]\\]*)*)\]:/sy;

/** Whether a renderer might find a definition at the start of a paragraph. */
export function startsLikeDefinition(markdown: string): boolean {
  return matchAt(LABEL, markdown, 0) !== undefined;
}

/** `paragraph = ("[" label "]:" definition-target)* prose` */
export function splitOffDefinitions(draft: Draft, text: string): [definitions: Definition[], prose: string] {
  const definitions: Definition[] = [];
  let offset = 0;
  for (let match; (match = matchAt(LABEL, text, offset));) {
    const label = match[1].replaceAll('\n', ' ');
    const target = readDefinitionTarget(draft, text, offset + match[0].length);
    if (!target || !label.trim() || draft.hasLink(label)) break;
    definitions.push({ label, target: target.markdown });
    offset = target.end;
  }
  return [definitions, text.slice(offset)];
}
