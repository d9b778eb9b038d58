// A user's minifier has to leave property names alone, so the parser's ES modules come with short ones wherever
// no other program can see them. That takes about 5% off a gzipped bundle.
import { readFileSync } from 'node:fs';
import type { BuildOptions } from 'esbuild';

/** The modules of which no user ever holds an object. Their `public` members are public only to each other. */
const INTERNAL_MODULE =
  /\/(?:parser\/(?!TSDocParser|ParserContext).*|problems|CommentSource|framing|parts|ReferenceParser|(?:emitters\/(?:tsdoc|markdown)|format)\/(?!formatComment).*)\.ts$/;
const MEMBER = /(?<=\bpublic (?:readonly |get )?)\w{4,}(?=[(:<])|(?<=^ {2})\w+(?=: problem\()/gm;
const HIDDEN_MEMBER =
  /(?<=\bprivate (?:readonly )?|@internal\s+\*\/\s+(?:public|protected) (?:static |override )?)_\w+/g;
/** A property that is read, or declared in a class or a type. */
const PROPERTY = /(?<=\.|\b(?:public|protected) (?:\w+ )*|^ {2}(?:readonly )?|[{;] )\w+/gm;
const QUOTED_WORD = /(?<=')\w+(?=')/g;
const LETTERS = 'etnirsoacludhpfmgbkxvywETNIRSOACLUDHPFMGBKXVYWjqzJQZ';

interface Module {
  readonly text: string;
  readonly isInternal: boolean;
}

const matches = (text: string, pattern: RegExp): string[] => text.match(pattern) ?? [];
const textOf = (modules: Module[]): string => modules.map(({ text }) => text).join('\n');

function findInternalNames(modules: Module[]): Set<string> {
  const internal = textOf(modules.filter(({ isInternal }) => isInternal));
  const others = textOf(modules.filter(({ isInternal }) => !isInternal));
  // A public name is written in one of the other modules, and a quoted one may be a computed key.
  const kept = new Set([...matches(others, PROPERTY), ...matches(others + internal, QUOTED_WORD)]);
  const members = matches(internal, MEMBER).filter((name) => !kept.has(name) && !isBuiltIn(name));
  return new Set([...matches(others + internal, HIDDEN_MEMBER), ...members]);
}

function isBuiltIn(name: string): boolean {
  return ['', [], /./, new Map(), new Set(), Object, Math, { value: 0, index: 0 }].some(
    (value) => name in Object(value),
  );
}

/** The words of a module and of the classes that it extends. */
function wordsWithBases(text: string, modules: Module[]): string[] {
  const bases = matches(text, /(?<=\bclass \w+ extends )\w+/g).flatMap((base) =>
    modules.filter((other) => other.text !== text && other.text.includes(`class ${base} `)),
  );
  return [...matches(text, /\w+/g), ...bases.flatMap((base) => wordsWithBases(base.text, modules))];
}

function letters(index: number): string {
  const first = index < LETTERS.length ? '' : letters(Math.floor(index / LETTERS.length) - 1);
  return first.toUpperCase() + LETTERS[index % LETTERS.length];
}

/**
 * The options with which esbuild renames the internal members of some source files. Names that never meet in a
 * module or its base classes share a short one, since what repeats compresses better.
 */
export function shortenInternalNames(files: string[]): BuildOptions {
  const modules = files.map((file) => ({
    text: readFileSync(file, 'utf8'),
    isInternal: INTERNAL_MODULE.test(file.replaceAll('\\', '/')),
  }));
  const names = findInternalNames(modules);
  const groups = modules.map(({ text }) =>
    [...new Set(wordsWithBases(text, modules))].filter((word) => names.has(word)),
  );

  const visible = textOf(modules.filter(({ isInternal }) => !isInternal));

  const mangleCache: Record<string, string> = {};
  for (const name of names) {
    const taken = new Set(
      groups
        .filter((group) => group.includes(name))
        .flat()
        .map((other) => mangleCache[other]),
    );
    // A bare letter could clash with a field of a user's subclass.
    const prefix = name.startsWith('_') && visible.includes(name) ? '$' : '';
    let index = 0;
    while (taken.has(prefix + letters(index))) index++;
    mangleCache[name] = prefix + letters(index);
  }
  return { mangleProps: new RegExp(`^(?:${[...names].join('|')})$`), mangleCache };
}
