// Makes a module of an example. Whatever is added goes after its code, so that every offset stays.
import path from 'node:path';
import type { SourceFile } from '@tsdoc-kit/rules';
import { ASSIGNED, type Import, WHOLE } from '@tsdoc-kit/workspace';
import { type Example, MAKES_MODULE } from '../finding/Example.js';
import type { ExampleScope } from '../scope/ExampleScope.js';
import { looseReturnsIn } from '../syntax/nodes.js';

/** An example as the compiler gets it. */
export interface Snippet {
  example: Example;
  text: string;
  /** Whether some of its names may be declared only to be typed `any`. */
  hasStandIns: boolean;
}

/** What is imported from a module that does not exist is `any`, as a value, a type and a namespace. */
const NOWHERE = 'tsdoc-kit:placeholder';

/**
 * The compiler does not look at the value of a `return` outside a function. A `throw` ends the flow as well.
 */
function withoutLooseReturns(code: string, source: SourceFile): string {
  const offsets = new Set(looseReturnsIn(source));
  return code.replaceAll('return', (keyword, offset) => (offsets.has(offset) ? 'throw ' : keyword));
}

/** How a file is imported under every kind of module resolution. */
function specifierOf(filePath: string): string {
  return filePath.replaceAll(path.sep, '/').replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
}

function statementFor(local: string, { specifier, name }: Import): string {
  const clause = name === WHOLE ? `* as ${local}` : `{ ${name === ASSIGNED ? 'default' : name} as ${local} }`;
  return `import ${clause} from ${JSON.stringify(specifier)};`;
}

/** The module for an example. Under `isStrict`, only the names of earlier listings are typed `any`. */
export function snippetOf(example: Example, scope: ExampleScope, isStrict: boolean): Snippet {
  const { code, source } = example;
  if (!source) return { example, text: code + MAKES_MODULE, hasStandIns: false };
  const { exports, carried, earlier, standIns } = scope.meaningsIn(example);
  const unknown = isStrict ? earlier : [...earlier, ...standIns];
  const imports = [
    ...Array.from(exports, ([local, { specifier, name }]) =>
      statementFor(local, { specifier: specifierOf(specifier), name }),
    ),
    ...Array.from(carried, ([local, imported]) => statementFor(local, imported)),
    ...unknown.map((name) => statementFor(name, { specifier: NOWHERE, name })),
  ];
  return {
    example,
    text: withoutLooseReturns(code, source) + MAKES_MODULE + imports.join('\n'),
    hasStandIns: carried.size + unknown.length > 0,
  };
}
