import { matchAt, type Range, UNSPACED } from '@tsdoc-kit/tsdoc/internal';
import { isSpace } from '../source/margins.js';

/** A word of prose. Brackets hold one together, so `Map<K, V>` and `{ a: 1 }` are one word each. */
export interface Word extends Range {
  /** The word without the quotation marks, emphasis and punctuation around it. */
  core: Range;
  /** Whether backticks can go around that core. */
  isQuotable: boolean;
}

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
/** Code among these is a word of its own. Korean has spaces, but none before an ending. */
const TOUCHES_CODE = new RegExp(`${UNSPACED}|\\p{sc=Hangul}`, 'u');
/** An element with an expression for a value, with its children if it closes on this line. */
const JSX =
  /<([A-Za-z][\w.]*)(?=[^<>]{0,200}[=\s]\{)(?:[^<>{}`]|\{(?:[^{}`]|\{[^{}`]{0,200}\}){0,200}\}){1,200}>(?:(?<!\/>)[^`]{0,200}?<\/\1>)?/y;
/** Brackets that are spoken of, as in `"{"` and `{ or }`, pair with none. Any other is in the group. */
const BRACKET =
  /(?<!\w)["'“‘][$#%]?(?:[{([]{1,3}|[})\]]{1,3})["'”’]|\{(?:, |,? (?:and|or) )\}|([()[\]{}]|(?<=[\w$])<(?![\s=])|(?<![\s=-])>(?![\w=]))/g;
/** An import, or a variable up to the start of its value. */
const DECLARATION =
  /(?:import (?:type )?\{[^{}]{1,200}\} from |(?:const|let|var) (?:[\w$]+|[{[][\w$, :]{1,80}[}\]]) = (?:await |new )*)(?:'[^']{0,200}'|"[^"]{0,200}"|(?=\S))/y;
/** What comes before the parentheses and the block of a statement. */
const KEYWORD = /(?:if|for|while|switch|(?:async )?function\*?(?: [\w$]+)?) ?(?=\()/y;
const BEFORE_BLOCK = / ?(?:else )?(?=\{)/y;
const NAME_END = /[\w$)\]>]/;
const LEADING_MARKS = /(?:["'“‘]|\*+(?![.*])|_+(?=\W))*/y;
const TRAILING_MARK = /[.,;:!?"'”’]/;
const CODE_IN_BRACKETS = /\[(?:\{|[^[\]]{0,80}\) => )/y;
const DRIVE = /[A-Za-z]:\\/y;
const NEXT_FOLDER = /(?<=\w)(?: [A-Z(][^\s\\]{0,40}){1,3}\\/y;
/** An arrow with a body of one word; after an operator, the body would go on. */
const ARROW = / => (?=[^\s]{1,80}(?!\S)(?! [-+*/%?&|<>=!]))/y;
const SENTENCE = /[a-z] (?!extends |in )[a-z]+ [a-z]/i;
/** Backticks would show its name, and not the character. */
const ENTITY = /&#?\w+;/;
const STRINGS = /'[^']*'|"[^"]*"/g;

/** Splits one line of prose. */
class Splitter {
  /** Each bracket's offset with that of its partner, both ways. */
  private readonly partners = new Map<number, number>();

  constructor(private readonly line: string) {
    const open: number[] = [];
    const top = (): string => line[open[open.length - 1]];
    for (const { 1: bracket, index } of line.matchAll(BRACKET)) {
      if (!bracket) continue;
      if (bracket in OPENERS) while (top() === '<') open.pop();
      if ('([{<'.includes(bracket)) open.push(index);
      else if (top() === (OPENERS[bracket] ?? '<'))
        this.partners.set(index, open.at(-1)!).set(open.pop()!, index);
    }
  }

  *words(): Generator<Word> {
    for (let pos = 0; pos < this.line.length; pos++) {
      if (this.partsWords(pos)) continue;
      const statementEnd = this.statementEnd(pos);
      const end = this.wordEnd(statementEnd);
      const bare = this.coreOf(pos, end);
      const core = { pos: bare.pos, end: Math.max(bare.end, statementEnd) };
      yield { pos, end, core, isQuotable: this.isQuotable(core, statementEnd > pos) };
      pos = end;
    }
  }

  private partsWords(offset: number): boolean {
    return isSpace(this.line[offset]) || TOUCHES_CODE.test(this.line[offset]);
  }

  private lengthAt(pattern: RegExp, offset: number): number {
    return matchAt(pattern, this.line, offset)?.[0].length ?? 0;
  }

  private arrowAfter(opener: number): number {
    const closer = this.partners.get(opener);
    return this.line[opener] === '(' && closer ? this.lengthAt(ARROW, closer + 1) : 0;
  }

  /** How far a statement that starts at an offset is sure to reach. The word there is a part of it. */
  private statementEnd(pos: number): number {
    let end = pos + this.lengthAt(DECLARATION, pos);
    const keyword = this.lengthAt(KEYWORD, pos);
    for (let closer = keyword > 0 && this.partners.get(pos + keyword); closer;) {
      const gap = matchAt(BEFORE_BLOCK, this.line, closer + 1)?.[0];
      closer = gap !== undefined && this.partners.get(closer + 1 + gap.length);
      if (closer) end = closer + 1;
    }
    return end;
  }

  private wordEnd(pos: number): number {
    const { line } = this;
    const isPath = this.lengthAt(DRIVE, pos + this.lengthAt(LEADING_MARKS, pos)) > 0;
    let end = pos;
    while (end < line.length && (isPath ? !isSpace(line[end]) : !this.partsWords(end))) {
      const element = line[end] === '<' ? this.lengthAt(JSX, end) : 0;
      const closer = this.partners.get(end) ?? 0;
      const arrow = this.arrowAfter(end);
      const holds =
        line[end] === '{' ||
        (line[end] === '[' && this.lengthAt(CODE_IN_BRACKETS, end) > 0) ||
        arrow > 0 ||
        (end > pos && NAME_END.test(line[end - 1]));
      end = closer > end && holds ? closer + 1 + arrow : end + (element || 1);
      if (isPath) end += this.lengthAt(NEXT_FOLDER, end);
    }
    return end;
  }

  private coreOf(pos: number, end: number): Range {
    const { line, partners } = this;
    for (;;) {
      pos += this.lengthAt(LEADING_MARKS, pos);
      const isAside = line[pos] === '(' && !this.arrowAfter(pos);
      if (pos >= end || !(isAside || (line[pos] === '[' && !(partners.get(pos)! < end)))) break;
      pos++;
    }
    for (; end > pos; end--) {
      const last = line[end - 1];
      const isEmphasis = (last === '*' || last === '_') && !/[/.\]\\]/.test(line.slice(end - 3, end - 1));
      const closesAside = (last === ')' || last === ']') && !(partners.get(end - 1)! >= pos);
      if (line.startsWith("'s", end - 2)) end--;
      else if (!TRAILING_MARK.test(last) && !isEmphasis && !closesAside) break;
    }
    return { pos: Math.min(pos, end), end };
  }

  private isQuotable({ pos, end }: Range, isStatement: boolean): boolean {
    const core = this.line.slice(pos, end);
    if (core === '' || core.includes('](') || core.includes('`') || ENTITY.test(core)) return false;
    if (isStatement || /\\[a-z\d]/i.test(core) || this.lengthAt(JSX, pos) === core.length) return true;
    for (const { index } of core.matchAll(/[()[\]{}]|(?<=[\w$])</g)) {
      const partner = this.partners.get(pos + index);
      if (partner === undefined || partner < pos || partner >= end) return false;
    }
    return !SENTENCE.test(core.replace(STRINGS, '""'));
  }
}

/** The words of some prose within one line. */
export function wordsOf(source: string, prose: Range): Word[] {
  const shifted = ({ pos, end }: Range): Range => ({ pos: prose.pos + pos, end: prose.pos + end });
  return Array.from(new Splitter(source.slice(prose.pos, prose.end)).words(), (word) => {
    const core = shifted(word.core);
    const touchesCode = source[core.pos - 1] === '`' || source[core.end] === '`';
    return { ...shifted(word), core, isQuotable: word.isQuotable && !touchesCode };
  });
}
