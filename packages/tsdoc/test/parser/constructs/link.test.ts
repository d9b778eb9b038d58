import { reads } from '../../sketch.js';

reads('strict', [
  ['{@link Kiln}', 'Link⟨Kiln⟩'],
  ['{@link Kiln|the  kiln }', 'Link⟨Kiln → the  kiln⟩'],
  ['{@link Kiln | the⏎kiln}', 'Link⟨Kiln → the⏎kiln⟩'],
  ['{@link Kiln |}', 'Link⟨Kiln⟩'],
  ['{@link https://kiln.test/a?b#c | docs}', 'Url⟨https://kiln.test/a?b#c → docs⟩'],
  ['{@link }', 'Inline⟨@link⟩', 'link-tag-empty'],
  ['{@link http://}', 'Inline⟨@link http://⟩', 'link-tag-invalid-url'],
  ['{@link //kiln.test}', 'Inline⟨@link //kiln.test⟩', 'link-tag-invalid-url'],
  ['{@link http://a b}', 'Inline⟨@link http://a b⟩', 'link-tag-destination-syntax'],
  ['{@link a | b | c}', 'Inline⟨@link a | b | c⟩', 'link-tag-unescaped-text'],
]);
