import { reads } from '../../sketch.js';

reads('strict', [
  ['@param heat - Degrees', '@param heat⟨Degrees⟩'],
  ['@typeParam T - Clay', '@typeParam T⟨Clay⟩'],
  ['@param $a_1-b', '@param $a_1⟨b⟩'],
  ['@param⏎heat⏎-⏎Degrees', '@param heat⟨Degrees⟩'],
  ['@param a - {@link B}', '@param a⟨Link⟨B⟩⟩'],
  ['@param heat Degrees', '@param heat⟨Degrees⟩', 'param-tag-missing-hyphen'],
  ['@param {{ a: "}" }} b - C', '@param {{ a: "}" }} b⟨C⟩', 'param-tag-with-invalid-type'],
  ['@param {`}`} a - B', '@param {`}`} a⟨B⟩', 'param-tag-with-invalid-type'],
  ['@param a {T} - C', '@param {T} a⟨C⟩', 'param-tag-with-invalid-type'],
  ['@param a - {T} C', '@param {T} a⟨C⟩', 'param-tag-with-invalid-type'],
  ['@param [a="\\"]"] - C', '@param [a="\\"]"]⟨C⟩', 'param-tag-with-invalid-optional-name'],
  ['@param a.b - C', '@param⟨a.b - C⟩', 'param-tag-with-invalid-name'],
  ['@param 1a - C', '@param⟨1a - C⟩', 'param-tag-with-invalid-name'],
  ['@param {a b', '@param⟨Error⟨{⟩a b⟩', 'param-tag-with-invalid-name', 'malformed-inline-tag'],
]);
