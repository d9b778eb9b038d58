// One line for each rule. The plugin's `rules` and its presets are made from this list.
export { checkParams } from './check-params.js';
export { syntax } from './syntax.js';
