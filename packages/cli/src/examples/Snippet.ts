// Makes a module of an example. Whatever is added goes after its code, so that every offset stays.
import { bindingsOfStatement } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import { Unreadable } from '@tsdoc-kit/workspace';
import { SourceCode } from '@tsdoc-kit/workspace';
import type { Example } from './Example.js';
import { looseReturnsIn, namesIn } from './nodes.js';
import { importsFor } from './scope.js';

/** An example as the compiler gets it. */
export interface Snippet {
  example: Example;
  ending: string;
  text: string;
  /** Its code as our own parser reads it, if that does. The compiler may be of another mind. */
  sourceCode?: SourceCode;
  /** Whether some of its names are declared only to stand for anything. */
  hasStandIns: boolean;
}

const MAKES_MODULE = '\nexport {};\n';

function tryParse(code: string, ending: string): SourceCode | undefined {
  try {
    return new SourceCode(`example${ending}`, code + MAKES_MODULE);
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/**
 * The compiler does not look at the value of a `return` outside a function. A `throw` ends the flow as well.
 */
function withoutLooseReturns(code: string, sourceCode: SourceCode): string {
  const offsets = new Set(looseReturnsIn(sourceCode));
  return code.replaceAll('return', (keyword, offset) => (offsets.has(offset) ? 'throw ' : keyword));
}

/** The module for an example. Under `isStrict` it gets no stand-ins. */
export function snippetOf(example: Example, isStrict: boolean): Snippet {
  const { code, file } = example;
  const asMarked = tryParse(code, example.ending);
  // JSX is often marked `ts`.
  const withJsx = asMarked ? undefined : tryParse(code, '.tsx');
  const sourceCode = asMarked ?? withJsx;
  if (!sourceCode) return { example, ending: example.ending, text: code + MAKES_MODULE, hasStandIns: false };

  const names = new Set(namesIn(sourceCode));
  for (const [name] of sourceCode.ast.body.flatMap(bindingsOfStatement)) names.delete(name);
  const { exports, standIns } = importsFor(names, file);
  const added = isStrict ? exports : [...exports, ...standIns];
  return {
    example,
    ending: withJsx ? '.tsx' : example.ending,
    text: withoutLooseReturns(code, sourceCode) + MAKES_MODULE + added.join('\n'),
    sourceCode,
    hasStandIns: added.length > exports.length,
  };
}
