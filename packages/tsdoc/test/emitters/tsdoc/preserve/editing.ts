// Tables of edits. In each text "⏎" stands for a line break, and a text without an opener is a comment's body.
import { expect, test } from 'vitest';
import { TSDocConfiguration, TSDocEmitter, TSDocParser } from '../../../../src/index.js';
import { builderFor } from '../../../format/edits.js';
import { written } from '../../../format/formatting.js';

export const preserving = new TSDocEmitter({ layout: 'preserve' });

export const treeOf = (text, dialect?) =>
  new TSDocParser(new TSDocConfiguration({ dialect })).parseString(written(text)).docComment;

/** Makes a test of each row: a comment before and after the edit, and its dialect unless that is strict. */
export function edits(name, edit, rows) {
  test.each(rows)(`${name}: %j`, (before, after, dialect?) => {
    const comment = treeOf(before, dialect);
    edit(comment, builderFor(comment));
    expect(preserving.renderDocComment(comment)).toBe(written(after));
  });
}
