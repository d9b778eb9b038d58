import { TSDocConfiguration } from '@tsdoc-kit/tsdoc';
import { describe, expect, it } from 'vitest';
import { Declarations, qualifiedName } from '../../src/comments/declarations.js';
import { SourceFile } from '../../src/comments/SourceFile.js';

const read = (text) => new Declarations(new SourceFile(text, new TSDocConfiguration())).all;

describe('the declaration after a comment', () => {
  it.each([
    ['export default async function* run(a: A) { go(); }', 'run', 'export default async function* run(a: A)'],
    ['function f(\n  a: { b: 1 },\n): { c: 2 } {', 'f', 'function f(a: { b: 1 }): { c: 2 }'],
    ['export class Pair<A, B> extends Base {', 'Pair', 'export class Pair<A, B> extends Base'],
    ['const add = (a: number) => {', 'add', 'const add = (a: number)'],
    ['@Input({ a: f() })\n  // why\n  readonly größe?: number;', 'größe', 'readonly größe?: number'],
    ['get(key: string): void;', 'get', 'get(key: string): void'],
    ['get #size() {', '#size', 'get #size()'],
    ["Home = 'https://a', // why", 'Home', "Home = 'https://a'"],
    ["Closer = ';',", 'Closer', "Closer = ';'"],
    ['Read = 1 << 2,\n  Write', 'Read', 'Read = 1 << 2'],
    ['function f(\n  a: A, // why\n  b: B,\n) {', 'f', 'function f(a: A, b: B)'],
    ['type: string;', 'type', 'type: string'],
    ['export default function () {', '', 'export default function ()'],
    ['import a from "a";', '', ''],
    ['', '', ''],
  ])('reads %j', (code, name, signature) => {
    expect(read(`/** Text */\n${code}`)).toMatchObject([{ name, signature }]);
  });

  it('is none for the comment of a package', () => {
    expect(read('/** @packageDocumentation */\nlet a;')).toMatchObject([{ name: '', signature: '' }]);
  });

  it('is a member of the class that it is indented under', () => {
    const text = `/** */\nclass A {\n  /** */\n  b() {}\n}\nclass Bare {\n  /** */\n  c() {}\n}\n/** */\nlet d;`;
    expect(read(text).map(qualifiedName)).toEqual(['A', 'A.b', 'Bare.c', 'd']);
  });
});
