import { describe, expect, it } from 'vitest';
import { findComments } from '../../src/comments/findComments.js';

const found = (text) => findComments(text).map(({ from, to }) => text.slice(from, to));

describe('findComments', () => {
  it.each([
    ['other comments', '/* /** no */ /**/ // /** no */\n'],
    ['strings', `"/** no */ \\" /** no */"; '/** no */';`],
    ['a string that goes on over a line end', '"a\\\n/** no */";'],
    ['templates', '`/** no */ \\` \\${ ${ { a: `/** no */` }.a } /** no */ \\\\`;'],
    ['an empty template after an escape', '`\\\\${a}` + ``;'],
    ['regular expressions', 'a = /[/**]"`/; return /\\/**/;'],
    ['a division', 'a / b; c! /'],
    ['JSX', "<p>It's {a}</p>\n"],
    ['a string that is never closed', 'let a = "open;\n'],
    ['a template that is never closed', 'let a = `open;\n'],
    ['stray braces', '}} ('],
  ])('is not misled by %s', (_, code) => {
    expect(found(`${code} /** yes */ b / 2`)).toEqual(['/** yes */']);
  });

  it('finds a comment inside a substitution', () => {
    expect(found('`a ${/** yes */ b} c`')).toEqual(['/** yes */']);
  });

  it('runs a comment that is never closed to the end', () => {
    expect(found('let a; /** open\n * still')).toEqual(['/** open\n * still']);
  });

  it.each(['"\\', '(/[', '`${', '\\`', "'a\\\n"])('gets through a megabyte of %j', (piece) => {
    expect(found(`/** yes */${piece.repeat(1_000_000 / piece.length)}`)).toEqual(['/** yes */']);
  });
});
