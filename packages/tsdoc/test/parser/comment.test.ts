import { reads } from '../sketch.js';

reads('strict', [
  ['a⏎b⏎⏎⏎c', 'a⏎b ¶ c'],
  ['a⏎@beta⏎b', 'a ¶ b Modifier⟨@beta⟩'],
  ['a⏎⏎@beta `b`', 'a ¶ Code⟨b⟩ Modifier⟨@beta⟩'],
  [
    '@see A @example B @returns C @param d - E @remarks F',
    '@remarks⟨F⟩ @param d⟨E⟩ @returns⟨C⟩ @example⟨B⟩ @see⟨A⟩',
  ],
  ['@remarks One @remarks Two', '@remarks⟨Two⟩'],
  ['@deprecated', '@deprecated⟨⟩', 'missing-deprecation-message'],
  ['@deprecated {@link A}', '@deprecated⟨Link⟨A⟩⟩', 'missing-deprecation-message'],
  ['A {@inheritDoc}', 'A InheritDoc⟨⟩', 'inheritdoc-incompatible-summary'],
  ['{@inheritDoc} @remarks A', '@remarks⟨A⟩ InheritDoc⟨⟩', 'inheritdoc-incompatible-tag'],
]);
