// The scripts of a Vue or Svelte component, as one program in which every offset stays.
import { Unparsable } from '../files/StoredText.js';
import { type Excerpt, MalformedMarkup, Markup, type Script } from './Markup.js';
import { readSvelteBlock, withoutNonNullAssertions } from './svelte.js';
import { readVueBlock } from './vue.js';

const KNOWN_LANGUAGE = /^(?:[jt]sx?|(?:java|type)script)?$/;
const HIDDEN_SCRIPT =
  'Parsing error: The markup that starts here is malformed or not closed, so a <script> after it cannot be read.';

/** The code of a component, and the ending of a file in its language. */
export interface Scripts {
  code: string;
  ending: '.js' | '.ts' | '.tsx';
  /** The value of Vue's `generic` attribute, or of Svelte's `generics`. */
  generics: Excerpt | undefined;
  /** Set if the markup could not be followed to its end, and the rest may hold a script. */
  error: Unparsable | undefined;
}

/** A text with spaces for all but its line ends. */
export function blanked(markup: string): string {
  return markup.replace(/[^\r\n]/g, ' ');
}

function findScripts(text: string, isVue: boolean): { scripts: Script[]; error?: Unparsable } {
  const markup = new Markup(isVue ? text : withoutNonNullAssertions(text));
  const scripts: Script[] = [];
  while (markup.eat(/(?=[<{])/g)) {
    const start = markup.pos;
    try {
      const script = isVue ? readVueBlock(markup) : readSvelteBlock(markup);
      if (script) scripts.push(script);
    } catch (error) {
      // A string or a comment of several megabytes can overflow the stack of a regular expression.
      if (!(error instanceof MalformedMarkup || error instanceof RangeError)) throw error;
      return text.includes('<script', start)
        ? { scripts, error: new Unparsable(HIDDEN_SCRIPT, start) }
        : { scripts };
    }
  }
  return { scripts };
}

/** Gives a component's text with spaces for all but the scripts that its compiler takes. */
export function scriptsOf(path: string, text: string): Scripts {
  const isVue = /\.vue$/i.test(path);
  const { scripts, error } = findScripts(text, isVue);
  let code = '';
  let ending: Scripts['ending'] = '.js';
  let generics: Excerpt | undefined;
  for (const { attributes, pos, end } of scripts) {
    const body = text.slice(pos, end);
    const [lang, type] = ['lang', 'type'].map((name) => attributes.get(name)?.text ?? '');
    // Another language, such as CoffeeScript, is left out only if no doc comment is lost with it.
    if (!KNOWN_LANGUAGE.test(lang) && !body.includes('/**')) continue;
    if (lang === 'tsx') ending = '.tsx';
    else if (ending === '.js' && /^ts$|typescript/.test(lang || type)) ending = '.ts';
    generics ??= attributes.get(isVue ? 'generic' : 'generics');
    // A semicolon keeps the second script from continuing the first.
    const gap = blanked(text.slice(code.length, pos));
    code += (code === '' ? gap : gap.replace(/ $/, ';')) + body;
  }
  return { code: code + blanked(text.slice(code.length)), ending, generics, error };
}
