import { reads } from '../../sketch.js';

reads('strict', [
  ['`a @b {c}` d', 'Code⟨a @b {c}⟩ d'],
  ['`a\\`', 'Code⟨a\\⟩'],
  ['`a``b`', 'Code⟨a⟩Code⟨b⟩'],
  ['``', 'Error⟨``⟩', 'code-span-empty'],
  ['`a⏎b', 'Error⟨`⟩a⏎b', 'code-span-missing-delimiter'],
]);
