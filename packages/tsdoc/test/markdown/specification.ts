// The examples of the CommonMark specification as doc comments, and its reference renderer.
import { HtmlRenderer, Parser } from 'commonmark';
import spec from 'commonmark-spec';

export const specExamples = spec.tests.map(({ number, markdown: written }) => {
  const markdown = written.replaceAll('→', '\t');
  const lines = markdown.slice(0, -1).split('\n');
  return {
    number,
    markdown,
    comment: `/**\n${lines.map((line) => (line ? ` * ${line}\n` : ' *\n')).join('')} */`,
  };
});

/** The Markdown in a comment that has the framing of those. */
export const textOf = (comment) => comment.slice('/**\n'.length, -' */'.length).replace(/^ \* ?/gm, '');

/** HTML without the spacing that a browser would not show. */
export function specHtml(markdown) {
  const html = new HtmlRenderer().render(new Parser().parse(markdown));
  const collapsed = (part) =>
    part
      .replace(/\s+/g, ' ')
      .replace(/ ?(<\/?(?:p|li|div|table|t[rd]|br)\b[^>]*>) ?/g, '$1')
      .trim();
  return html
    .split(/(<pre[ >][^]*?<\/pre>)/)
    .map((part, index) => (index % 2 ? part : collapsed(part)))
    .join('');
}
