// Comments from the strict grammar, written as awkwardly as it allows. Nearly all are valid TSDoc.
import fc from 'fast-check';

const anyOf = (...items) => fc.noBias(fc.constantFrom(...items));
const either = (...choices) => fc.noBias(fc.oneof(...choices));
const arbitrary = (part) => (typeof part === 'string' ? fc.constant(part) : part);
const row = (...parts) => fc.tuple(...parts.map(arbitrary)).map((texts) => texts.join(''));
const maybe = (part) => either(fc.constant(''), arbitrary(part));
const some = (part, maxLength) => fc.array(part, { maxLength }).map((texts) => texts.join(''));

const gap = anyOf(' ', ' ', '  ', '\t', '\n');
const name = anyOf('kiln', 'Kiln', '_x', 'a$', 'HOT_2', 'module');
const word = either(
  name,
  anyOf('7', 'ß', '陶', '🔥', 'https://kiln.test', 'extends', '...', '~~~', '1.', '[x=1]', '--'),
  anyOf(...'!"#$%&\'()*+,-./:;=?[]^_|~'),
);
const escape = row('\\', anyOf(...'@{}<>`\\*.|'));
const codeSpan = row('`', word, some(anyOf(' ', '@a', '{', '}', '<b', '\\', 'x'), 3), '`');

const memberName = either(name, anyOf('"cool down"', '"class"', '[Symbol.iterator]'));
const selector = anyOf('static', 'class', '2', 'HOT_2');
const member = either(memberName, row('(', maybe(gap), memberName, ':', maybe(gap), selector, ')'));
const source = anyOf('clay#', '@clay/kiln#', 'clay/lib/a#', './kiln#', '../a.b#');
const reference = row(maybe(source), member, some(row('.', member), 2));
const url = anyOf('https://kiln.test', 'http://a.test/b?c=d#e', 'ftp://x');
const label = row(maybe(gap), '|', maybe(gap), some(row(name, maybe(gap)), 3));
const link = row('{@link', gap, either(reference, url), maybe(label), '}');

const element = anyOf('b', 'T', 'my-tag', 'h1');
const attribute = row(gap, anyOf('id', 'data-a', 'extends'), maybe(gap), '=', anyOf('"a"', "'>'", '""'));
const html = either(
  row('<', element, some(attribute, 2), maybe('/'), '>'),
  row('</', element, maybe(gap), '>'),
);

const inline = either(word, word, gap, gap, escape, codeSpan, link, html, anyOf('{@label HOT}'));
const codeLine = anyOf('fire();\n', '@param {a} b\n', '  `x` ``\n', '\n', '> <a\n', '~~~\n');
const fence = row('\n```', anyOf('', 'ts', ' c++ x'), '\n', codeLine, some(codeLine, 2), '```\n');
const breakOrMarker = anyOf('\n\n', '\n- ', '\n    ', '\n1. ', '\n# ');
const content = some(either(inline, inline, inline, inline, inline, breakOrMarker, fence), 10);

const blockTag = anyOf('@remarks', '@returns', '@throws', '@example', '@see', '@defaultValue', '@Remarks');
const parameter = row(anyOf('@param', '@typeParam'), gap, name, maybe(gap), '-', maybe(gap));
const head = either(row(blockTag, gap), parameter, row(anyOf('@beta', '@sealed', '@deprecated Now'), gap));
const summary = fc.oneof(
  { weight: 9, arbitrary: content },
  { weight: 1, arbitrary: row('{@inheritDoc', maybe(row(gap, reference)), '}') },
);

export const tsdocComment = fc
  .tuple(row(summary, some(row(gap, head, content), 3)), anyOf('\n * ', '\r\n * ', '\n\t* '))
  .map(([body, margin]) => `/** ${body.replaceAll('*/', '* /').replaceAll('\n', margin)} */`);
