// The scripts of a Vue or Svelte component, as one program in which every offset stays.

/** A comment, the head of a Svelte page, or a script with its attributes and its code. */
const PART =
  /<!--[^]*?(?:-->|$)|<svelte:head\b[^]*?(?:<\/svelte:head|$)|(?<=^|[\s>])<script(?=[\s>])((?:"[^"]*"|'[^']*'|[^"'>]){0,2000})>([^]*?)(?:<\/script\s*>|$)/dg;
const ATTRIBUTE = /(?<![\w-])(lang|type)\s*=\s*["']?([^\s"']*)/g;
const LANGUAGES = /^(?:[jt]sx?|module|(?:text\/|application\/)?(?:java|type)script)$/;

/** The code of a component, and the ending of a file in its language. */
export interface Scripts {
  code: string;
  ending: '.js' | '.ts' | '.tsx';
}

/** A text with spaces for all but its line ends. */
export function blanked(markup: string): string {
  return markup.replace(/[^\r\n]/g, ' ');
}

/** Gives a component's text with spaces for all but its scripts. */
export function scriptsOf(text: string): Scripts {
  let code = '';
  let ending: Scripts['ending'] = '.js';
  for (const { 1: attributes, 2: body, indices } of text.matchAll(PART)) {
    if (body === undefined) continue;
    const languages = Array.from(attributes.matchAll(ATTRIBUTE), ([, , value]) => value);
    if (!languages.every((language) => LANGUAGES.test(language))) continue;
    if (languages.includes('tsx')) ending = '.tsx';
    else if (ending === '.js' && languages.some((language) => /^ts$|typescript/.test(language)))
      ending = '.ts';
    // A semicolon keeps the second script from continuing the first.
    const gap = blanked(text.slice(code.length, indices![2]![0]));
    code += (code === '' ? gap : gap.replace(/ $/, ';')) + body;
  }
  return { code: code + blanked(text.slice(code.length)), ending };
}
