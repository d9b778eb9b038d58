// What holds for every input. The property tests and the fuzzer both run these.
import assert from 'node:assert/strict';
import * as reference from '@microsoft/tsdoc';
import { TSDocConfiguration, TSDocParser } from '../../src/index.js';
import { nodesUnder, outline } from '../outline.js';

const strict = new TSDocParser();
const lenient = new TSDocParser(new TSDocConfiguration({ dialect: 'lenient' }));
const theirs = new reference.TSDocParser();

function assertSoundTree(parser, text) {
  const { docComment, log } = parser.parseString(text);
  for (const message of log.messages) assert.match(message.unformattedText, /^\S[^\n]*[.?]$/);

  const excerpts = [];
  for (const node of nodesUnder(docComment)) {
    const range = node.textRange;
    for (const child of node.getChildNodes()) {
      assert.equal(child.parent, node);
      const inner = child.textRange;
      if (inner?.length)
        assert.ok(inner.pos >= range.pos && inner.end <= range.end, `${child.kind} is outside ${node.kind}`);
    }
    if (node.kind === 'Excerpt' && range.length > 0) excerpts.push(range);
  }
  excerpts.sort((a, b) => a.pos - b.pos);
  assert.ok(
    excerpts.every((range, index) => index === 0 || range.pos >= excerpts[index - 1].end),
    'excerpts overlap',
  );
}

/** Returns whether the text is valid TSDoc, since the promise says nothing of any other. */
export function assertSameInBothDialects(text) {
  const context = strict.parseString(text);
  const isValid = context.log.messages.length === 0;
  if (isValid) assert.deepEqual(outline(lenient.parseString(text)), outline(context));
  return isValid;
}

export const parserPromises = {
  'strict gives worded messages, nested ranges and excerpts that never overlap': (text) =>
    assertSoundTree(strict, text),
  'lenient gives worded messages, nested ranges and excerpts that never overlap': (text) =>
    assertSoundTree(lenient, text),

  'valid TSDoc has the same tree in both dialects': (text) => void assertSameInBothDialects(text),

  "strict has the outline and the emitted text of Microsoft's parser"(text) {
    const ours = strict.parseString(text);
    let expected;
    try {
      expected = theirs.parseString(text);
    } catch {
      return assert.notEqual(ours.log.messages.length, 0);
    }
    assert.deepEqual(outline(ours), outline(expected));
    assert.equal(ours.docComment.emitAsTsdoc(), expected.docComment.emitAsTsdoc());
  },
};
