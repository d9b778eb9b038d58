const prettier = require('prettier');

module.exports = {
  pathRuleDoc: '../../docs/rules/{name}.md',
  pathRuleList: '../../docs/eslint.md',
  ignoreConfig: ['all', 'lenient'],
  configEmoji: [
    ['complete', '📚'],
    ['essential', '🌱'],
  ],
  postprocess: async (text, filepath) =>
    prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath }),
};
