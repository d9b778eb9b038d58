// eslint-doc-generator looks for the plugin in its working folder.
module.exports = require('../../packages/eslint-plugin-tsdoc');
