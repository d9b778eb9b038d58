// What the TypeScript compiler gets from a comment, whose own tags it knows only in their exact case. A property
// test holds this model to the real compiler.
import { compilerMarksIn, droppedLineEndsIn } from '@tsdoc-kit/tsdoc/internal';
import type { CommentText } from '../prose/CommentText.js';

/** The compiler's reading of one comment. */
export interface CompilerView {
  /** The tags that start a line, each of which heads a part of the hover. */
  readonly tags: string[];
  /** What it shows in another way than TSDoc's form of the same thing. */
  readonly hover: string;
  /** All that decides what it emits or reports. */
  readonly effects: string;
  /** The places at which it garbles a hover. */
  readonly misreadings: string[];
}

interface Tag {
  readonly name: string;
  readonly startsLine: boolean;
  /** All up to the next tag, without margins. */
  readonly text: string;
}

const MARGIN = /\n[ \t]*\*/g;
const SYNONYMS: Readonly<Record<string, string>> = {
  arg: 'param',
  argument: 'param',
  exception: 'throws',
  return: 'returns',
};
/** The tags that act in JavaScript with or without a type. `@returns` and `@throws` need one. */
const ACTS_IN_JAVASCRIPT =
  /^(?:augments|callback|class|constructor|enum|extends|implements|import|overload|override|param|private|prop|property|protected|public|readonly|satisfies|template|this|type|typedef)$/;
/** A fix may make a list item of a `@param`, and put the other two in braces. */
const MAY_GO = /^@(?:param|link|inheritDoc)$/;
const PARAMETER_NAME = /^\s*(?:\[[^\]]*\]|`?[\p{ID_Continue}$.[\]]*`?)/u;
/** Anything else after `@see` may be a syntax error. */
const SOUND_REFERENCE = /^\s*(?:[\p{ID_Start}$_[]|\{@link|\{[\w$.]+\})/u;
const BRACED_TARGET = /^[ \t]*\{[^@{}\n]*\}/;

function tagsOf(written: string): Tag[] {
  const marks = [...compilerMarksIn(written)].filter((mark) => mark.kind === 'tag');
  return marks.map(({ name, startsLine, end }, index) => ({
    name: Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name] : name,
    startsLine,
    text: written.slice(end, marks[index + 1]?.pos ?? -'*/'.length).replace(MARGIN, '\n'),
  }));
}

/** The braces that a text opens with, and any spacing before them. */
function typeAtStartOf(text: string): string {
  if (!/^\s*\{/.test(text)) return '';
  let depth = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g))
    if ((depth += brace === '{' ? 1 : -1) === 0) return text.slice(0, index + 1);
  return text;
}

function effectInJavaScript({ name, text }: Tag): string | undefined {
  const type = typeAtStartOf(text);
  if (name === 'returns' || name === 'throws') return type ? name + type.trim() : undefined;
  if (name === 'see') return SOUND_REFERENCE.test(text) ? undefined : name + text.trim().charAt(0);
  if (name !== 'param') return ACTS_IN_JAVASCRIPT.test(name) ? name : undefined;
  const [parameter] = PARAMETER_NAME.exec(text.slice(type.length))!;
  const rest = text.slice(type.length + parameter.length);
  // What follows the name is still scanned as code, in which a backslash is an error.
  const next = (!type && typeAtStartOf(rest)) || (rest.trimStart().startsWith('\\') ? '\\' : '');
  return [name, type, parameter, next].map((part) => part.trim()).join(' ');
}

function effectsInJavaScript(tags: readonly Tag[], isPositional: boolean): string[] {
  const effects = tags.flatMap((tag) => effectInJavaScript(tag) ?? []);
  const places = isPositional ? effects.filter((effect) => effect.startsWith('param')) : [];
  // A second one is an error, and only the first has a say.
  const results = tags.filter(({ name }) => name === 'returns').map(({ text }) => typeAtStartOf(text).trim());
  return [...places, ...(results.length > 1 ? results : []), ...effects.sort()];
}

function hoverEffectOf({ name, text }: Tag): string | undefined {
  // Only this tag gives its text to the hover of a type parameter.
  if (name === 'template') return name;
  if (name !== 'inheritdoc' && name !== 'inheritDoc') return undefined;
  // Only without braces does it bring in the text of a base. `@inheritdoc {Target}` is one notation.
  const target = BRACED_TARGET.exec(text)?.[0];
  return target ? name + target : 'inheritDoc';
}

function misreadingOf({ name, text }: Tag): string | undefined {
  const takesType = name === 'returns' || name === 'throws';
  return takesType && /^\s*\{@/.test(text) ? 'a link in the place of a type' : undefined;
}

/**
 * Reads a comment as the compiler does. With `isPositional`, the signature has a parameter without a name,
 * which takes its type from the `@param` in the same place.
 */
export function compilerViewOf(text: CommentText, isPositional: boolean): CompilerView {
  const written = text.read(text.range);
  const tags = tagsOf(written);
  const effects = text.isTypeScript ? [] : effectsInJavaScript(tags, isPositional);
  const isDeprecated = tags.some(({ name }) => name === 'deprecated');
  // `stripInternal` looks for these letters, wherever they stand.
  const isInternal = written.includes('@internal');
  const hover = new Set(tags.flatMap((tag) => hoverEffectOf(tag) ?? []));
  return {
    tags: tags
      .filter(({ startsLine }) => startsLine)
      .map(({ name }) => text.standardName({ tagName: `@${name}` }) ?? name)
      .filter((name) => !MAY_GO.test(name)),
    hover: [...hover, written.split('{@linkcode').length].sort().join('\n'),
    effects: [isDeprecated, isInternal, ...effects].join('\n'),
    misreadings: [
      ...tags.flatMap((tag) => misreadingOf(tag) ?? []),
      ...droppedLineEndsIn(written).map(() => 'a word glued to a link'),
    ],
  };
}
