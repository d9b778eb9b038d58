import { expect, test } from 'vitest';
import { formatComment, MarkdownEmitter, TSDocConfiguration, TSDocParser } from '../../src/index.js';
import { specExamples, specHtml, textOf } from './specification.js';

/** The examples that TSDoc's own grammar reads otherwise. */
const EXCEPTIONS = {
  strict: {
    137: 'a closing fence may be indented',
  },
  lenient: {
    12: 'a word with "\\_" in it is a pattern, whose backslashes are no escapes',
    137: 'a closing fence may be indented',
    237: 'the code of a fence may lack the marks of its quotation',
  },
};

const failing = (rewrite) =>
  specExamples
    .filter(({ markdown, comment }) => specHtml(rewrite(comment)) !== specHtml(markdown))
    .map(({ number }) => String(number));

test.each(Object.entries(EXCEPTIONS))(
  'the examples render as written in the %s dialect',
  (dialect, exceptions) => {
    const parser = new TSDocParser(new TSDocConfiguration({ dialect }));
    const emitter = new MarkdownEmitter({ html: 'keep' });
    const emitted = (comment) => `${emitter.renderDocComment(parser.parseString(comment).docComment)}\n`;
    expect(failing(emitted)).toEqual(Object.keys(exceptions));
  },
);

test.each([{ width: 8 }, { width: 20 }, { width: 14, reflow: true }, { width: 20, reflow: true }])(
  'the examples render the same after formatting with %j',
  (options) => expect(failing((comment) => textOf(formatComment(comment, options)))).toEqual([]),
);
