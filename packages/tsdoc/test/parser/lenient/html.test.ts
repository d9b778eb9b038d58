import { reads } from '../../sketch.js';

reads('lenient', [
  ['<a href=x/y hidden>b</a>', 'Html⟨a href=x/y hidden⟩bHtml⟨/a⟩'],
  ['<svg xlink:href="a" data.b=c />', 'Html⟨svg xlink:href="a" data.b=c/⟩'],
  ['<!-- @beta {@link⏎a --> b', '<!-- @beta {@link⏎a --> b'],
  ['<!-- a⏎@see b -->', '<!-- a @see⟨b -->⟩'],
  ['<https://kiln.test/a> <a@kiln.test>', '<https://kiln.test/a> <a@kiln.test>'],
  ['Map<K, V> and Pot<T extends Clay>', 'Map<K, V> and Pot<T extends Clay>'],
  ['if a<b and c>d', 'if a<b and c>d'],
  ['x <a⏎⏎b> y', 'x <a ¶ b> y'],
]);
