import { fileURLToPath } from 'node:url';
import plugin from '@tsdoc-kit/eslint-plugin-tsdoc';
import { defineConfig, type Plugin } from 'vite';
import { describePlugin } from './src/lint/catalog.js';

const standIn = (name: string): string => fileURLToPath(new URL(`src/lint/browser/${name}`, import.meta.url));

/** What typescript-eslint loads only for projects on disk. */
const NEEDS_A_DISK =
  /^(?:node:(?!path$).*|fs|os|crypto|inspector|perf_hooks|source-map-support|tinyglobby|@typescript-eslint\/project-service|@typescript\/native\/.*|tsrs\/.*)$/;

/** ESLint and its TypeScript parser are written for Node. */
function eslintInBrowser(): Plugin {
  return {
    name: 'eslint-in-browser',
    enforce: 'pre',
    resolveId(specifier, importer = '') {
      if (!importer.includes('node_modules')) return null;
      if (/^(?:node:)?path$/.test(specifier)) return this.resolve('pathe', standIn('absent.cjs'));
      if (NEEDS_A_DISK.test(specifier)) return standIn('absent.cjs');
      if (specifier === '../rules' && /[\\/]eslint[\\/]lib[\\/]/.test(importer))
        return standIn('coreRules.cjs');
      // ESLint requires this, and would not find the function inside its ES build.
      if (specifier === 'esquery') return this.resolve('esquery/dist/esquery.min.js', importer);
      return null;
    },
  };
}

const rolldownOptions = { checks: { pluginTimings: false } };

export default defineConfig({
  base: './',
  define: { PLUGIN_CATALOG: JSON.stringify(describePlugin(plugin)) },
  worker: { plugins: () => [eslintInBrowser()], rolldownOptions },
  build: {
    rolldownOptions,
    assetsInlineLimit: 0,
    modulePreload: false,
    reportCompressedSize: false,
    // The worker holds the TypeScript compiler. A test keeps the first paint within its budget.
    chunkSizeWarningLimit: 6000,
    license: { fileName: 'licenses.txt' },
  },
  preview: { host: '127.0.0.1' },
  logLevel: 'warn',
});
