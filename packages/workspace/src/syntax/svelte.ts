// Svelte's markup, as far as it tells which scripts stand at the top level.
import jsTokens from 'js-tokens';
import { MalformedMarkup, type Markup, type Script, type StartTag, VOID_ELEMENT } from './Markup.js';

/** The elements whose end tag may be left out, each with the start tags that end it. */
const ENDED_BY = new Map(
  Object.entries({
    'dd dt': 'dd dt',
    li: 'li',
    optgroup: 'optgroup',
    option: 'optgroup option',
    p: `address article aside blockquote div dl fieldset footer form h1 h2 h3 h4 h5 h6 header hgroup hr main
      menu nav ol p pre section table ul`,
    'rp rt': 'rp rt',
    'tbody thead': 'tbody tfoot',
    'td th': 'td th tr',
    tfoot: 'tbody',
    tr: 'tbody tr',
  }).flatMap(([names, enders]) => names.split(' ').map((name) => [name, enders.split(/\s+/)])),
);
const OTHER_VOID_ELEMENT = /^(?:command|keygen|!doctype)$/i;
/** The end of a style sheet, and all in it that may hold the same characters. */
const CSS_TOKEN =
  /<\/style\s*>|\\.|\/\*[^]*?(?:\*\/|$)|url\([^"'()]*\)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'/g;

/**
 * js-tokens reads JavaScript, and would take the slash of TypeScript's `a! / b` for the start of a pattern.
 */
export function withoutNonNullAssertions(text: string): string {
  return text.replace(/(?<=[\w$)\]])!(?=\s*\/)/g, ' ');
}

/** Moves past the `}` that ends an expression. */
function skipExpression(markup: Markup): void {
  let depth = 1;
  for (const { type, value } of jsTokens(markup.text.slice(markup.pos))) {
    markup.pos += value.length;
    if (type === 'Punctuator' && value === '{') depth++;
    if (type === 'Punctuator' && value === '}' && --depth === 0) return;
  }
  throw new MalformedMarkup();
}

/** Moves past text with expressions in it. The pattern finds a `{` or the end. */
function skipText(markup: Markup, end: RegExp): void {
  while (markup.expect(end)[0] === '{') skipExpression(markup);
}

function skipValue(markup: Markup): undefined {
  if (markup.eat(/"/y)) skipText(markup, /["{]/g);
  else if (markup.eat(/'/y)) skipText(markup, /['{]/g);
  // In `<a href=/>` the slash is the value.
  else if (!markup.eat(/\/(?=>)/y)) skipText(markup, /\{|(?=[\s>]|\/>)/g);
}

/** Only a script or a style at the top level has plain values, and only those are kept. */
function readStartTag(markup: Markup, name: string, isPlain: boolean): StartTag {
  const attributes: StartTag['attributes'] = new Map();
  for (;;) {
    const [, part] = markup.expect(/\s*(\/?>|\{|\/\/.*|\/\*[^]*?\*\/|[^\s=/>"']+)/y);
    if (part === '>' || part === '/>') return { name, attributes, isSelfClosing: part === '/>' };
    if (part === '{') skipExpression(markup);
    else
      attributes.set(part, markup.eat(/\s*=\s*/y) && (isPlain ? markup.readPlainValue() : skipValue(markup)));
  }
}

/** Reads a start tag, and the whole element if its content is not markup. */
function readElement(markup: Markup, open: string[]): Script | undefined {
  const [, name] = markup.expect(/<([^\s/>]+)/y);
  if (ENDED_BY.get(open.at(-1) ?? '')?.includes(name)) open.pop();
  const isBlock = open.length === 0 && (name === 'script' || name === 'style');
  const { attributes, isSelfClosing } = readStartTag(markup, name, isBlock);
  if (isSelfClosing || VOID_ELEMENT.test(name) || OTHER_VOID_ELEMENT.test(name)) return undefined;

  if (isBlock && name === 'script')
    return { attributes, pos: markup.pos, end: markup.expect(/<\/script\s*>|$/g).index };
  // A style in another language goes to a preprocessor, which ends it at the first end tag.
  if (isBlock && attributes.has('lang')) markup.expect(/<\/style\s*>/g);
  else if (isBlock) while (!markup.expect(CSS_TOKEN)[0].startsWith('<'));
  else if (name === 'script') markup.expect(/<\/script>/g);
  else if (name === 'style') markup.expect(/<\/style>/g);
  else if (name === 'textarea') skipText(markup, /\{|<\/textarea(?:\s[^<>]*)?>/gi);
  else open.push(name);
  return undefined;
}

/** Reads what starts at a `<` or a `{`. `open` holds the elements around it, and blocks such as `#if`. */
function readConstruct(markup: Markup, open: string[]): Script | undefined {
  let match;
  if (markup.eat(/<!--/y)) {
    markup.expect(/-->/g);
  } else if ((match = markup.eat(/<\/([^\s>]+)\s*>|\{\s*\/(\w+)\s*\}/y))) {
    const index = open.lastIndexOf(match[1] ?? `#${match[2]}`);
    if (index < 0) throw new MalformedMarkup();
    open.length = index;
  } else if ((match = markup.eat(/\{\s*(?:(#\w+)|:else\s+if|[:@]\w+)?/y))) {
    if (match[1]) open.push(match[1]);
    skipExpression(markup);
  } else {
    return readElement(markup, open);
  }
  return undefined;
}

/** Reads what starts at a `<` or a `{` at the top level, and gives it if it is a script. */
export function readSvelteBlock(markup: Markup): Script | undefined {
  const open: string[] = [];
  const script = readConstruct(markup, open);
  while (open.length > 0) {
    markup.expect(/(?=[<{])/g);
    readConstruct(markup, open);
  }
  return script;
}
