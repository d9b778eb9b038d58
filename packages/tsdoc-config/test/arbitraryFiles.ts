// Generators of tsdoc.json files, for the property tests and the fuzzer.
import fc from 'fast-check';

const anyOf = (items) => fc.noBias(fc.constantFrom(...items));
const tagName = anyOf([
  '@kiln',
  '@Kiln',
  '@glaze',
  '@remarks',
  '@beta',
  '@since',
  'kiln',
  '@',
  '@a-b',
  '@陶',
]);
const preset = anyOf(['jsdoc', 'typedoc', 'api-extractor', 'gone']).map(
  (name) => `@tsdoc-kit/tsdoc-config/presets/${name}.json`,
);
const nowAndThenWrong = (right) =>
  fc.oneof({ weight: 14, arbitrary: right }, { weight: 1, arbitrary: fc.jsonValue({ maxDepth: 2 }) });

const definition = fc.record(
  {
    tagName: nowAndThenWrong(tagName),
    syntaxKind: nowAndThenWrong(anyOf(['block', 'inline', 'modifier'])),
    allowMultiple: nowAndThenWrong(fc.boolean()),
  },
  { requiredKeys: ['tagName', 'syntaxKind'] },
);

const VALUES = {
  $schema: anyOf([
    'https://developer.microsoft.com/json-schemas/tsdoc/v0/tsdoc.schema.json',
    'tsdoc.schema.json',
  ]),
  extends: fc.oneof(preset, fc.array(fc.oneof(preset, anyOf(['./base.json', ''])), { maxLength: 2 })),
  noStandardTags: fc.boolean(),
  tagDefinitions: fc.array(definition, { maxLength: 3 }),
  supportForTags: fc.dictionary(tagName, fc.boolean(), { maxKeys: 3 }),
  supportedHtmlElements: fc.array(anyOf(['b', 'i', 'x-y', '', '__proto__']), { maxLength: 2 }),
  reportUnsupportedHtmlElements: fc.boolean(),
};

const wellFormed = fc
  .record(Object.fromEntries(Object.entries(VALUES).map(([key, value]) => [key, nowAndThenWrong(value)])), {
    requiredKeys: [],
  })
  .map((settings) => JSON.stringify(settings, undefined, 2));

const SLIPS = [
  ...'{}[]",:\'\\/*x7 \n\0é',
  '',
  '// note\n',
  '/* note */',
  '"__proto__": {},',
  '"extends": [],',
  'null',
];

/** The text of a file, which may have wrong values or a slip of the keyboard. */
export const configText = fc.oneof(
  wellFormed,
  fc
    .tuple(wellFormed, fc.noBias(fc.nat(999)), fc.nat(3), anyOf(SLIPS))
    .map(([text, place, dropped, added]) => {
      const at = place % text.length;
      return text.slice(0, at) + added + text.slice(at + dropped);
    }),
);
