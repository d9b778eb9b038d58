import { readLinkTarget } from '../markdown/addresses.js';
import { codeIn, findCodeSpans } from '../markdown/codeSpans.js';
import type { Atom, Draft } from '../markdown/Draft.js';
import { labelOf, shownCode } from '../shownText.js';
import { decoded } from './entities.js';
import { htmlAsText } from './html.js';

/** After a word or a bracket, as in `handlers[0](event)`, it is more likely code. */
const LINK_START = /(?<![\w\\\])])!?\[([^[\]]*)\]\(/g;
const AUTOLINK = /(?<!\\)<(https?:\/\/[^\s<>]+)>/g;
/** Two underscores are left alone, since they are more often part of a name such as `__proto__`. */
const DELIMITER = /\\.|\*+|_+|~+/g;
const EMPHASIS = /^(?:\*{1,3}|_|~~)$/;
const BEFORE_OPENER = /^[\s(["'*_~]?$/;
const AFTER_CLOSER = /^[\s)\]"'*_~.,:;!?-]?$/;

/** A stretch of the draft without backticks, emphasis, addresses, escapes and tags. */
export function proseAsText(draft: Draft, text: string): string {
  const words = withoutEmphasis(withoutAddresses(draft, withCodeAsAtoms(draft, text)));
  return draft.withAtoms(decoded(words), (atom) => atomAsText(atom, draft));
}

function withCodeAsAtoms(draft: Draft, text: string): string {
  let result = '';
  let offset = 0;
  for (const [start, end] of findCodeSpans(text)) {
    const code = codeIn(draft, text.slice(start, end));
    result += text.slice(offset, start) + draft.hold({ kind: 'code', text: code, written: code });
    offset = end;
  }
  return result + text.slice(offset);
}

/** A link or an image leaves its label, if it has one. */
function withoutAddresses(draft: Draft, text: string): string {
  let result = '';
  let offset = 0;
  for (const { 0: start, 1: label, index } of text.matchAll(LINK_START)) {
    const target = label && index >= offset && readLinkTarget(draft, text, index + start.length);
    if (!target) continue;
    result += text.slice(offset, index) + label;
    offset = target.end;
  }
  return (result + text.slice(offset)).replace(AUTOLINK, '$1');
}

/** Narrower than CommonMark's: only pairs around whole words go, so that `2*3*4` and `*.ts` stay. */
function withoutEmphasis(text: string): string {
  const openers = new Map<string, number>();
  const paired = new Set<number>();
  for (const { 0: run, index } of text.matchAll(DELIMITER)) {
    if (!EMPHASIS.test(run)) continue;
    const [before, after] = [text.charAt(index - 1), text.charAt(index + run.length)];
    const opener = openers.get(run);
    if (opener !== undefined && before.trim() && AFTER_CLOSER.test(after)) {
      paired.add(opener).add(index);
      openers.delete(run);
    } else if (after.trim() && BEFORE_OPENER.test(before)) {
      openers.set(run, index);
    }
  }
  return text.replace(DELIMITER, (run, index) => (paired.has(index) ? '' : run));
}

function atomAsText(atom: Atom, draft: Draft): string {
  switch (atom.kind) {
    case 'link':
      return labelOf(atom.node).join('');
    case 'fence':
      return shownCode(atom.node.code);
    case 'code':
      return shownCode(atom.text);
    case 'html':
      return htmlAsText(atom.text, draft.closedElements);
    case 'text':
      return atom.text;
  }
}
