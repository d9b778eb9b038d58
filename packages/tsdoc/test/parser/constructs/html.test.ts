import { reads } from '../../sketch.js';

reads('strict', [
  ['<b>Hot</b >', 'Html⟨b⟩HotHtml⟨/b⟩'],
  ['<img  src = "a>"⏎alt=\'b\' />', 'Html⟨img src="a>" alt=\'b\'/⟩'],
  ['<my-pot2>', 'Html⟨my-pot2⟩'],
  ['a < b', 'a Error⟨<⟩ b', 'malformed-html-name'],
  ['<a.b', 'Error⟨<⟩a.b', 'malformed-html-name'],
  ['</a b', 'Error⟨<⟩/a b', 'html-tag-missing-greater-than'],
  ['<a b', 'Error⟨<⟩a b', 'html-tag-missing-equals'],
  ['<a b=c', 'Error⟨<⟩a b=c', 'html-tag-missing-string'],
  ['<a b="c⏎"', 'Error⟨<⟩a b="c⏎"', 'html-string-missing-quote'],
  ['<a b="c"d', 'Error⟨<⟩a b="c"d', 'text-after-html-string'],
]);
