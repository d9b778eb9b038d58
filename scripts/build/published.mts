/** How the build treats one published package. Its `package.json` says what stays outside its bundles. */
export interface PublishedPackage {
  /** Its folder in `packages`, which is also its name after `@tsdoc-kit/`. */
  readonly folder: string;
  /** What imports it where the root package is installed instead. */
  readonly rootSpecifier: string;
  /** The name in `dist` of each entry point, with its module's path below `src`. */
  readonly entries: Readonly<Record<string, string>>;
  /**
   * What `dist/esm` holds, if it exists: a module for each source file, so that a user's bundler can drop
   * whole files, or a bundle for browsers, in which `name.browser.ts` takes the place of `name.ts`.
   */
  readonly esModules?: 'each file' | 'for browsers';
  /** Whether it is run and never imported, so that it needs neither types nor ES modules. */
  readonly isCommand?: boolean;
}

/** The published packages, each after those that it depends on. */
export const PUBLISHED: readonly PublishedPackage[] = [
  {
    folder: 'tsdoc',
    rootSpecifier: 'tsdoc-kit',
    entries: { index: 'index', beta: 'beta/index', internal: 'internal' },
    esModules: 'each file',
  },
  {
    folder: 'tsdoc-config',
    rootSpecifier: 'tsdoc-kit/config',
    entries: { index: 'index', internal: 'internal' },
    esModules: 'for browsers',
  },
  {
    folder: 'eslint-plugin-tsdoc',
    rootSpecifier: 'tsdoc-kit/eslint-plugin',
    entries: { index: 'index' },
    esModules: 'for browsers',
  },
  {
    folder: 'prettier-plugin-tsdoc',
    rootSpecifier: 'tsdoc-kit/prettier-plugin',
    entries: { index: 'index' },
  },
  {
    folder: 'cli',
    rootSpecifier: 'tsdoc-kit/cli',
    entries: {
      main: 'main',
      child: '../../examples/src/child/main',
      compiler: '../../examples/src/service/main',
      hooks: '../../examples/src/child/hooks',
    },
    isCommand: true,
  },
];
