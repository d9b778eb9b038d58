import fc from 'fast-check';
import { test } from 'vitest';
import { configText } from './arbitraryFiles.js';
import { loaderPromises } from './promises.js';

test.each(Object.entries(loaderPromises))('%s', (_, promise) => {
  fc.assert(fc.property(configText, promise), { seed: 50, numRuns: 1000 });
});
