import type { AstPath, Doc, Printer } from 'prettier';
import { docCommentAt, docTextOf } from './DocComment.js';
import { commentsOf, estree, isScript } from './estree.js';
import type { Options } from './options.js';
import { Script } from './Script.js';

/** Prettier makes a new object of options for each file and each embedded script. */
const scripts = new WeakMap<Options, Script>();

function scriptOf(options: Options): Script {
  let script = scripts.get(options);
  if (!script) scripts.set(options, (script = new Script(options)));
  return script;
}

function printComment(path: AstPath, options: Options): Doc {
  const printAsUsual = (): Doc => estree.printComment(path, options);
  const comment = isScript(path, options) && docCommentAt(path, options);
  return comment ? scriptOf(options).print(comment, printAsUsual) : printAsUsual();
}

const print: Printer['print'] = (path, options, printChild, args) => {
  const doc = estree.print(path, options, printChild, args);
  if (path.isRoot) scripts.get(options as Options)?.fillSlots(doc);
  return doc;
};

/** Only here can a printer wait for a parser, so the code of fences is parsed ahead of the printing. */
const embed: Printer['embed'] = (path, anyOptions) => {
  const options = anyOptions as Options;
  if (!options.tsdocFormatCode || !path.isRoot || !isScript(path, options))
    return estree.embed(path, anyOptions);
  return async (textToDoc) => {
    for (const text of commentsOf(options).flatMap((comment) => docTextOf(comment) ?? []))
      await scriptOf(options).formatter.parseCode(text, textToDoc);
    return undefined;
  };
};

/** Prettier's printer for JavaScript and TypeScript, with doc comments laid out by `formatComment`. */
export const printer: Printer = {
  ...estree,
  print,
  printComment: printComment as Printer['printComment'],
  // Prettier's `embed` has a property that says which nodes it is asked about.
  embed: Object.assign(embed, estree.embed),
};
