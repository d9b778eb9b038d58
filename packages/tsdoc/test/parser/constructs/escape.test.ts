import { reads } from '../../sketch.js';

reads('strict', [
  ['\\@\\{\\\\', 'Escape⟨@⟩Escape⟨{⟩Escape⟨\\⟩'],
  ['\\d', 'Error⟨\\⟩d', 'unnecessary-backslash'],
  ['\\_', 'Error⟨\\⟩_', 'unnecessary-backslash'],
  ['a\\', 'aError⟨\\⟩', 'unnecessary-backslash'],
  ['a > b }', 'a Error⟨>⟩ b Error⟨}⟩', 'escape-greater-than', 'escape-right-brace'],
]);
