// eslint-doc-generator takes the prefix of the rules from the plugin's name, scope and all.
const plugin = require('../../packages/eslint-plugin-tsdoc');

module.exports = { ...plugin, meta: { name: 'eslint-plugin-tsdoc' } };
