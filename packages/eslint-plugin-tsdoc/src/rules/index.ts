// One line for each rule. The plugin's `rules` and its presets are made from this list.
export { checkLinks } from './check-links.js';
export { checkParams } from './check-params.js';
export { checkReleaseTags } from './check-release-tags.js';
export { format } from './format.js';
export { noAccidentalHtml } from './no-accidental-html.js';
export { noDuplicateTags } from './no-duplicate-tags.js';
export { noStrayHyphen } from './no-stray-hyphen.js';
export { requireDoc } from './require-doc.js';
export { syntax } from './syntax.js';
export { tagSpelling } from './tag-spelling.js';
