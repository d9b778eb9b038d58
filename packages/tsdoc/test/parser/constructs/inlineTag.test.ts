import { reads } from '../../sketch.js';

reads('strict', [
  ['{@label HOT}', 'Inline⟨@label HOT⟩'],
  ['{@label a⏎\\} b}', 'Inline⟨@label a⏎\\} b⟩'],
  ['{@inheritDoc}', 'InheritDoc⟨⟩'],
  ['{@inheritdoc Kiln.fire}', 'InheritDoc⟨Kiln.fire⟩'],
  ['{@inheritDoc a | b}', 'Inline⟨@inheritDoc a | b⟩', 'inheritdoc-tag-syntax'],
  ['{@inheritDoc a}{@inheritDoc b}', 'Error⟨{@inheritDoc b}⟩ InheritDoc⟨a⟩', 'extra-inheritdoc-tag'],
  ['{@beta}', 'Inline⟨@beta⟩', 'tag-should-not-have-braces'],
  ['{a', 'Error⟨{⟩a', 'malformed-inline-tag'],
  ['{@ a', 'Error⟨{@⟩ a', 'malformed-inline-tag'],
  ['{@a-b', 'Error⟨{@⟩a-b', 'characters-after-inline-tag'],
  ['{@link a', 'Error⟨{@⟩link a', 'inline-tag-missing-right-brace'],
  ['{@link a {@link b}', 'Error⟨{@⟩link a Link⟨b⟩', 'inline-tag-unescaped-brace'],
]);
