// Prints what the doc comments of a source file say.
import { readFileSync } from 'node:fs';
import { PlainTextEmitter, TSDocParser } from '@tsdoc-kit/tsdoc';

const source = readFileSync(new URL('src/postage.ts', import.meta.url), 'utf8');
const parser = new TSDocParser();
const textOf = (node) => new PlainTextEmitter().renderDocNode(node).trim();

// A pattern finds the comments of this one file. A real tool asks the TypeScript compiler for them.
for (const [comment] of source.matchAll(/\/\*\*.*?\*\//gs)) {
  const { summarySection, params, returnsBlock, releaseTag } = parser.parseString(comment).docComment;
  console.log(`${textOf(summarySection)} (${releaseTag})`);
  for (const { parameterName, content } of params) console.log(`  ${parameterName}: ${textOf(content)}`);
  if (returnsBlock) console.log(`  returns: ${textOf(returnsBlock.content)}`);
}
