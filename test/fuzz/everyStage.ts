// The promises that need no second parser or renderer to check, and so can be tried on millions of comments.
import assert from 'node:assert/strict';
import * as tsdoc from '@tsdoc-kit/tsdoc';

const parsers = (['strict', 'lenient'] as const).map(
  (dialect) => new tsdoc.TSDocParser(new tsdoc.TSDocConfiguration({ dialect })),
);
const emitters = [new tsdoc.TSDocEmitter(), new tsdoc.MarkdownEmitter(), new tsdoc.PlainTextEmitter()];
const preserving = new tsdoc.TSDocEmitter({ layout: 'preserve' });

export const everyStagePromises = {
  'both dialects parse and render, and an unedited comment comes back byte for byte'(text) {
    for (const parser of parsers) {
      const { docComment, commentRange, log } = parser.parseString(text);
      for (const message of log.messages) assert.notEqual(message.unformattedText, '');
      for (const emitter of emitters) assert.equal(typeof emitter.renderDocComment(docComment), 'string');
      assert.equal(docComment.toJSON().kind, 'Comment');
      assert.equal(preserving.renderDocComment(docComment), commentRange.toString());
    }
  },

  'formatting changes only spacing, stars and quotation marks'(text) {
    const content = (comment) => comment.replace(/[\s*>]+/g, '');
    assert.equal(content(tsdoc.formatComment(text, { width: 40 })), content(text));
  },
};
