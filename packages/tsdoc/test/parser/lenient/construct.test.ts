import { reads } from '../../sketch.js';

reads('lenient', [
  ['> a -> b <= c', '> a -> b <= c'],
  ['{ a: { b } } {@acme/c} {@ d}', '{ a: { b } } {@acme/c} {@ d}'],
  ['a@kiln.test @@b @ @c.', 'a@kiln.test @@b @ @c.'],
  ['C:\\Users\\.kiln \\\\host\\share /\\d+\\.\\{/', 'C:\\Users\\.kiln \\\\host\\share /\\d+\\.\\{/'],
  ['\\@a\\', 'Escape⟨@⟩a\\'],
  ['\\d`a`', '\\dCode⟨a⟩'],
  ['@ts-check', '@ts-check'],
  ['@flow strict', '@flow⟨strict⟩'],
  ['@jsxImportSource @acme/view', '@jsxImportSource⟨@acme/view⟩'],
  ['@default 4 @seealso A @argument b C', '@argument b⟨C⟩ @default⟨4⟩ @seealso⟨A⟩'],
  ['A\u00a0@deprecated Gone', 'A\u00a0 @deprecated⟨Gone⟩'],
  ['@deprecated: Gone', '@deprecated⟨: Gone⟩'],
  ['@deprecated {@link A}', '@deprecated⟨Link⟨A⟩⟩'],
  ['A⏎  @since 2', 'A @since⟨2⟩', 'undefined-tag'],
  ['A @since 2', 'A Tag⟨@since⟩ 2', 'undefined-tag'],
  ['@deprecated', '@deprecated⟨⟩', 'missing-deprecation-message'],
]);
