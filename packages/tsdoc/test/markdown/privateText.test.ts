import { describe, expect, test } from 'vitest';
import { MarkdownEmitter, PlainTextEmitter, walk } from '../../src/index.js';
import { parse } from '../sketch.js';

const emitters = [new MarkdownEmitter({ html: 'keep' }), new PlainTextEmitter()];

describe.each(['strict', 'lenient'])('in the %s dialect', (dialect) => {
  test.each([
    ['the other private tag', '@internalRemarks Hush'],
    ['an unknown tag', '@privateRemarks a⏎@todo Hush'],
    ['a misspelt public tag', '@privateRemarks a⏎@return; Hush⏎@remark Hush'],
    ['a tag within a sentence', 'a⏎@privateRemarks Not @deprecated Hush'],
    ['a tag in a fence', '@privateRemarks⏎~~~⏎@example Hush⏎~~~⏎  ```⏎  @see Hush⏎  ```'],
    ['a misspelt private tag', '@privateRemark Hush⏎@see a⏎@private-remarks Hush⏎@see b⏎@privatRemarks Hush'],
    [
      'a tag that touches something',
      'a.@privateRemarks Hush⏎@see b⏎@privateRemarks:Hush⏎@see c⏎@privateRemarks\u00a0Hush',
    ],
    ['a missing space', '@privateRemarksHush'],
    ['braces', '{@privateRemarks Hush}'],
    ['an unclosed fence', '```ts⏎a⏎@privateRemarks⏎```ts⏎Hush⏎```'],
    ['an unclosed fence before a bare one', '```ts⏎a⏎@privateRemarks Hush⏎```⏎Hush⏎```'],
    ['an unclosed code span', 'a `b @privateRemarks Hush `Hush`'],
    ['an unclosed link', '{@link A | b⏎@privateRemarks Hush}'],
    ['an unclosed type', '@param {a⏎@privateRemarks Hush} b - Hush'],
    ['an unclosed HTML comment', '<!-- a @privateRemarks Hush -->'],
  ])('private text stays hidden after %s', (_, body) => {
    const { docComment } = parse(body, dialect);
    walk(docComment, (node) => {
      for (const emitter of emitters) expect(emitter.renderDocNode(node)).not.toMatch(/Hush/);
      return node === docComment.privateRemarks ? 'skip' : undefined;
    });
  });

  test("private text stays hidden past the parser's limit", () => {
    const { docComment } = parse(`${'{@a '.repeat(100_001)}⏎@privateRemarks Hush`, dialect);
    expect(emitters[1].renderDocComment(docComment).includes('Hush')).toBe(false);
  });

  test.each([
    ['a public block', '@internalRemarks a⏎@returns Seen'],
    ['a public block in a comment of one line', '@privateRemarks a @returns Seen'],
    ['a mention', 'Use `@privateRemarks` or \\@privateRemarks. Seen'],
    ['a mention before a stray backtick', 'Use `@privateRemarks`. A lone ` is Seen'],
    ['a fence that shows the tag', '```⏎@privateRemarks Seen⏎```'],
    ['a tag with a like name', '@publicRemarks Seen'],
  ])('text shows after %s', (_, body) => {
    for (const emitter of emitters)
      expect(emitter.renderDocComment(parse(body, dialect).docComment)).toMatch(/Seen/);
  });
});

test('private remarks show to whoever asks for their content', () => {
  expect(emitters[0].renderDocNode(parse('@privateRemarks a').docComment.privateRemarks.content)).toBe('a');
});
