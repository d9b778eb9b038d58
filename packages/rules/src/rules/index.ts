// One line for each rule. The plugin's `rules` and its presets are made from this list.
export { checkLinks } from './check-links.js';
export { checkParams } from './check-params.js';
export { checkPlacement } from './check-placement.js';
export { checkReleaseTags } from './check-release-tags.js';
export { checkReturns } from './check-returns.js';
export { format } from './format.js';
export { noAccidentalHtml } from './no-accidental-html.js';
export { noDuplicateTags } from './no-duplicate-tags.js';
export { noStrayHyphen } from './no-stray-hyphen.js';
export { requireDescription } from './require-description.js';
export { requireDoc } from './require-doc.js';
export { requireTags } from './require-tags.js';
export { sortTags } from './sort-tags.js';
export { syntax } from './syntax.js';
export { tagSpelling } from './tag-spelling.js';
