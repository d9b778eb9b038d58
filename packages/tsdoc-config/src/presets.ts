import apiExtractor from '../presets/api-extractor.json';
import jsdoc from '../presets/jsdoc.json';
import typedoc from '../presets/typedoc.json';

/**
 * The presets by the name that `extends` gives them. They are part of the code too, for where no such file
 * can be found: in a browser, in a bundle, or when this package is only a dependency of a dependency.
 */
export const PRESETS: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ['@tsdoc-kit/tsdoc-config/presets/api-extractor.json', apiExtractor],
  ['@tsdoc-kit/tsdoc-config/presets/jsdoc.json', jsdoc],
  ['@tsdoc-kit/tsdoc-config/presets/typedoc.json', typedoc],
]);
