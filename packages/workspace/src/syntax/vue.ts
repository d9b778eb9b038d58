// Vue's markup, as far as it tells where the blocks at the top level start and end.
import { type Markup, type Script, type StartTag, VOID_ELEMENT } from './Markup.js';

/** Each construct that holds no tags, by its opener and its closer. The dashes of `<!-->` serve both. */
const OPAQUE_CONSTRUCTS = [
  [/<!(?=--)/y, /-->/g],
  [/<!\[CDATA\[/y, /]]>/g],
  [/<[!?]/y, />/g],
];
const END_TAG = /<\/([^\s>]*)[^>]*>?/y;
/** In a template, the elements whose content is text, and what ends or interrupts that. */
const TEXT_ELEMENTS = new Map([
  ['script', /<\/script(?=[\s>])/gi],
  ['style', /<\/style(?=[\s>])/gi],
  ['textarea', /<\/textarea(?=[\s>])|\{\{/gi],
  ['title', /<\/title(?=[\s>])|\{\{/gi],
]);

/** Reads what starts at a `<` or a `{`, and gives it if it is a start tag. */
function readConstruct(markup: Markup, interpolates: boolean): StartTag | undefined {
  const name = markup.eat(/<([a-z][^\s/>]*)/iy)?.[1];
  if (name) return readStartTag(markup, name);
  if (interpolates && markup.eat(/\{\{/y)) return void markup.expect(/\}\}/g);
  const [, closer] = OPAQUE_CONSTRUCTS.find(([opener]) => markup.eat(opener)) ?? [];
  return void markup.expect(closer ?? /[<{]/y);
}

function readStartTag(markup: Markup, name: string): StartTag {
  const attributes: StartTag['attributes'] = new Map();
  for (;;) {
    const [, gap, key] = markup.expect(/([\s/]*)(>|[^][^\s/>=]*)/y);
    if (key === '>') return { name, attributes, isSelfClosing: gap.includes('/') };
    attributes.set(key, markup.eat(/\s*=\s*/y) && markup.readPlainValue());
  }
}

/** Moves past the end tag of an element of a template. Within `v-pre`, `{{` is text. */
function skipElement(markup: Markup, { name, attributes }: StartTag): void {
  const interpolates = !attributes.has('v-pre');
  const lowerName = name.toLowerCase();
  for (let depth = 1; depth > 0;) {
    markup.expect(/(?=[<{])/g);
    const closed = markup.eat(END_TAG);
    if (closed?.[1].toLowerCase() === lowerName) depth--;
    const tag = closed ? undefined : readConstruct(markup, interpolates);
    if (!tag || tag.isSelfClosing || VOID_ELEMENT.test(tag.name)) continue;
    const textEnd = TEXT_ELEMENTS.get(tag.name);
    if (textEnd) skipText(markup, textEnd, interpolates && !tag.attributes.has('v-pre'));
    else if (interpolates && tag.attributes.has('v-pre')) skipElement(markup, tag);
    else if (tag.name.toLowerCase() === lowerName) depth++;
  }
}

function skipText(markup: Markup, end: RegExp, interpolates: boolean): void {
  while (markup.expect(end)[0] === '{{') if (interpolates) markup.expect(/\}\}/g);
}

/** Reads what starts at a `<` or a `{` at the top level, and gives it if it is a script. */
export function readVueBlock(markup: Markup): Script | undefined {
  const tag = readConstruct(markup, true);
  if (!tag || tag.isSelfClosing) return undefined;
  const { name, attributes } = tag;
  if (name === 'script')
    return { attributes, pos: markup.pos, end: markup.expect(/<\/script(?=[\s>])|$/gi).index };
  if (name === 'template' && (attributes.get('lang')?.text || 'html') === 'html') skipElement(markup, tag);
  // Any other block is text up to its end tag.
  else while (markup.expect(/<\/([^\s<>]*)(?=[\s>])/g)[1].toLowerCase() !== name);
  return undefined;
}
