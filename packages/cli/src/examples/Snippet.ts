// Makes a module of an example. Whatever is added goes after its code, so that every offset stays.
import { bindingsOfStatement, type SourceFile } from '@tsdoc-kit/rules';
import { ParsedFile, unlessUnreadable } from '@tsdoc-kit/workspace';
import type { Example } from './Example.js';
import { looseReturnsIn, namesIn } from './nodes.js';
import { importsFor } from './scope.js';

/** An example as the compiler gets it. */
export interface Snippet {
  example: Example;
  ending: string;
  text: string;
  /** Its code as our own parser reads it, if that does. The compiler may be of another mind. */
  source?: SourceFile;
  /** Whether some of its names are declared only to stand for anything. */
  hasStandIns: boolean;
}

const MAKES_MODULE = '\nexport {};\n';

function tryParse({ code, file }: Example, ending: string): SourceFile | undefined {
  return unlessUnreadable(() => new ParsedFile(`example${ending}`, code + MAKES_MODULE, file.settings));
}

/**
 * The compiler does not look at the value of a `return` outside a function. A `throw` ends the flow as well.
 */
function withoutLooseReturns(code: string, source: SourceFile): string {
  const offsets = new Set(looseReturnsIn(source));
  return code.replaceAll('return', (keyword, offset) => (offsets.has(offset) ? 'throw ' : keyword));
}

/** The module for an example. Under `isStrict` it gets no stand-ins. */
export function snippetOf(example: Example, isStrict: boolean): Snippet {
  const { code, file } = example;
  const asMarked = tryParse(example, example.ending);
  // JSX is often marked `ts`.
  const withJsx = asMarked ? undefined : tryParse(example, '.tsx');
  const source = asMarked ?? withJsx;
  if (!source) return { example, ending: example.ending, text: code + MAKES_MODULE, hasStandIns: false };

  const names = new Set(namesIn(source));
  for (const [name] of source.tree.program.body.flatMap(bindingsOfStatement)) names.delete(name);
  const { exports, standIns } = importsFor(names, file);
  const added = isStrict ? exports : [...exports, ...standIns];
  return {
    example,
    ending: withJsx ? '.tsx' : example.ending,
    text: withoutLooseReturns(code, source) + MAKES_MODULE + added.join('\n'),
    source,
    hasStandIns: added.length > exports.length,
  };
}
