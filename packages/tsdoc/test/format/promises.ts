// What holds for every input. The property tests and the fuzzer both run these.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import {
  DocComment,
  formatComment,
  MarkdownEmitter,
  TSDocConfiguration,
  TSDocEmitter,
  TSDocParser,
} from '../../src/index.js';
import { hoverOf } from '../compiler.js';
import { asComment, documentWith } from '../emitters/arbitraryMarkdown.js';
import { textOf } from '../markdown/specification.js';
import { nodesUnder } from '../outline.js';
import { anyOf } from './arbitraryDocuments.js';
import { builderFor, editRequestIn, EDITS } from './edits.js';

const parsers = {
  strict: new TSDocParser(),
  lenient: new TSDocParser(new TSDocConfiguration({ dialect: 'lenient' })),
};
const preserving = new TSDocEmitter({ layout: 'preserve' });
const markdownIt = new MarkdownIt({ html: true });

/** Makes a promise that formatting does not change what a function sees in a text. */
const keeps =
  (view) =>
  ({ text, ...options }) =>
    assert.deepEqual(view(formatComment(text, options)), view(text));

const inBothDialects = (view) => (text) =>
  Object.values(parsers).map((parser) => view(parser.parseString(text)));

/** A section as a browser would be given it, with spacing outside code collapsed. */
function asHtml(section) {
  const parts = markdownIt.render(new MarkdownEmitter().renderDocNode(section)).split(/(<pre>[^]*?<\/pre>)/);
  return parts.map((part, index) => (index % 2 ? part : part.replace(/\s+/g, ' '))).join('');
}

// A wrapped quotation repeats its ">", which the strict dialect reports each time.
const isQuotationMark = ({ messageId }) => messageId === 'tsdoc-escape-greater-than';

/** Each takes a `formatRequest`. */
export const formatPromises = {
  'a second run changes nothing'({ text, ...options }) {
    const formatted = formatComment(text, options);
    assert.equal(formatComment(formatted, options), formatted);
  },
  'the characters stay, in their order': keeps((text) =>
    parsers.strict.parseString(text).lines.join('').replace(/[\s>]/g, ''),
  ),
  'the messages stay': keeps(
    inBothDialects(({ log }) =>
      log.messages.filter((message) => !isQuotationMark(message)).map(({ messageId }) => messageId),
    ),
  ),
  'blocks, paragraphs, code and inline tags stay': keeps(
    inBothDialects(({ docComment }) =>
      [docComment, ...docComment.blocks]
        .flatMap((node) => nodesUnder(node))
        .filter(({ kind }) => !['PlainText', 'SoftBreak', 'ErrorText', 'Excerpt'].includes(kind))
        .map((node) => [
          node.kind,
          node.code ?? node.linkText ?? node.tagContent ?? node.title ?? node.parameterName,
        ]),
    ),
  ),
  'the Markdown renders the same': keeps((text) => {
    const { summarySection, blocks } = parsers.lenient.parseString(text).docComment;
    return [summarySection, ...blocks.map(({ content }) => content)].map(asHtml);
  }),
  'no other line end appears'({ text, ...options }) {
    const lineEnds = text.match(/\r?\n/g) ?? ['\n'];
    for (const eol of formatComment(text, options).match(/\r?\n/g) ?? []) assert.ok(lineEnds.includes(eol));
  },
};

/** Each takes a `hoverRequest`. */
export const hoverPromises = {
  'the compiler reads the same tags and words in TypeScript': keeps((text) => hoverOf(text, 'kiln.ts')),
  'the compiler reads the same tags and words in JavaScript': keeps((text) => hoverOf(text, 'kiln.js')),
  'a second run changes nothing': formatPromises['a second run changes nothing'],
};

const DELICATE_PHRASES = [
  '-',
  '1.',
  '#',
  '=',
  '|',
  '<b>',
  '<div>',
  '$a b$',
  '$$',
  '`',
  '[a]:',
  '"b c"',
  '[d e](f)',
  'g  \nh',
  '\\',
];

/** A Markdown document without tags, and how to wrap it. */
export const wrapRequest = fc.record({
  text: documentWith(DELICATE_PHRASES),
  width: anyOf([8, 14, 20, 30]),
  reflow: fc.boolean(),
});

/** Each takes a `wrapRequest`. */
export const wrapPromises = {
  'a renderer that shares no code with ours shows the same'({ text, ...options }) {
    const comment = asComment(text);
    const formatted = formatComment(comment, options);
    const shown = (written) =>
      markdownIt
        .render(textOf(written))
        .split(/(<pre>[^]*?<\/pre>)/)
        .map((part, index) => (index % 2 ? part : part.replace(/\s+/g, ' ')));
    assert.deepEqual(shown(formatted), shown(comment), formatted);
  },
};

/** Text that the lenient dialect lets pass, and whose reading an edit beside it can change. */
const FRAGILE = [
  /\\[a-z\d_]/i, // No escape works in a word such as "\d".
  /@\w+[^\S \t\r\n]/, // Only a form feed or the like keeps this from being a tag.
  /@\w+[^{}\n]*\s\{[^@}](?:[^}\n]|\{@[^{}\n]*\})*(?:\n|$)/, // A type that is never closed.
  /<!--(?!.*-->)/, // No escape works between the lines of an HTML comment.
];

const isSound = (text, dialect) =>
  parsers[dialect].parseString(text).log.messages.length === 0 &&
  !FRAGILE.some((pattern) => pattern.test(text));

/** An `editRequest` whose comments are free of mistakes. */
export const soundEditRequest = anyOf(['strict', 'lenient']).chain((dialect) =>
  editRequestIn(dialect, (text) => isSound(text, dialect)),
);

/** The edited tree, and what the emitter makes of it. */
function carryOut({ text, dialect, edits, donor }) {
  const parser = parsers[dialect];
  const comment =
    text === undefined
      ? new DocComment({ configuration: parser.configuration })
      : parser.parseString(text).docComment;
  for (const edit of edits)
    EDITS[edit.name](comment, {
      ...builderFor(comment),
      ...edit,
      donor: parser.parseString(donor).docComment,
    });
  return { comment, output: preserving.renderDocComment(comment) };
}

/** What a node says, whatever its spacing and escapes. */
function contentOf(node) {
  const unescaped = (text) => text.replace(/\\(?=[/}`])/g, '');
  switch (node.kind) {
    case 'PlainText':
    case 'ErrorText':
      return node.text.replace(/\s/g, '');
    case 'EscapedText':
      return node.decodedText;
    case 'SoftBreak':
    case 'Excerpt':
      return '';
    case 'Section':
      return node.nodes.map(contentOf).filter(Boolean).join('¶');
    case 'Comment': {
      // Modifiers are a set, in which a new one takes the place of one that was removed.
      const others = node.getChildNodes().filter(({ kind }) => kind !== 'BlockTag');
      return [...others.map(contentOf), ...node.modifierTagSet.nodes.map(contentOf).sort()].join('');
    }
    case 'Paragraph':
    case 'ParamCollection':
      return node.getChildNodes().map(contentOf).join('');
    default: {
      const value = node.code ?? node.linkText ?? node.parameterName ?? node.tagName ?? node.name ?? '';
      return `${node.kind}⟨${unescaped(value).replace(/\s/g, '')}${node.getChildNodes().map(contentOf).join('')}⟩`;
    }
  }
}

/** Each takes a `soundEditRequest`, and asserts on every one. */
export const soundEditPromises = {
  'an edit of a sound comment is read back as the same tree'(request) {
    const { comment, output } = carryOut(request);
    const readBack = parsers[request.dialect].parseString(output).docComment;
    assert.equal(contentOf(readBack), contentOf(comment), JSON.stringify(output));
  },
};

/** Each takes an `editRequest`. */
export const preservePromises = {
  'an unedited comment comes back byte for byte'({ text = '', dialect }) {
    const { docComment, commentRange } = parsers[dialect].parseString(text);
    assert.equal(preserving.renderDocComment(docComment), commentRange.toString());
  },

  'an edited comment closes at its end, and nowhere else'(request) {
    const { output } = carryOut(request);
    if (output !== '') assert.equal(parsers.strict.parseString(output).commentRange.toString(), output);
  },

  'the blocks that an edit leaves alone keep their text'(request) {
    const { comment, output } = carryOut(request);
    const { lines } = parsers.strict.parseString(output);
    const before = parsers[request.dialect].parseString(request.text ?? '').docComment;
    const hasTags = (text) => /@(?:alpha|beta|internal|override|sealed|virtual|inheritDoc)/i.test(text);
    const rangesIn = (block) =>
      nodesUnder(block).map(({ textRange }) => `${textRange?.pos} ${textRange?.buffer}`);
    for (const block of before.blocks) {
      const { pos, end } = block.textRange;
      const kept = comment.blocks.find(({ textRange }) => textRange?.pos === pos);
      const written = parsers.strict
        .parseString(`/** ${request.text.slice(pos, end)} */`)
        .lines.join('\n')
        .trim();
      if (kept && !hasTags(written) && String(rangesIn(kept)) === String(rangesIn(block)))
        assert.ok(lines.join('\n').includes(written), JSON.stringify({ written, output }));
    }
  },

  "new lines have the comment's own margin and line end"(request) {
    const [, eol, margin] = /^\/\*\*(\r?\n)([ \t]*\*)/.exec(request.text ?? '') ?? [];
    const isRegular = (text) =>
      text
        .split(eol)
        .slice(1)
        .every((line) => line.startsWith(margin) && !/[\r\n]/.test(line));
    if (eol && isRegular(request.text)) {
      const { output } = carryOut(request);
      assert.ok(isRegular(output), JSON.stringify(output));
    }
  },
};
