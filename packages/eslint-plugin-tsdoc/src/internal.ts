// What the command line needs of the plugin beyond its API.
export * from '@tsdoc-kit/rules';
