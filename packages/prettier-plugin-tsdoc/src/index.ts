import type { Plugin } from 'prettier';
import { options } from './options.js';
import { printer } from './printer.js';

/** The Prettier plugin. It has no parsers, so the plugins that wrap those work beside it in any order. */
const plugin: Required<Pick<Plugin, 'options' | 'printers'>> = { options, printers: { estree: printer } };

export default plugin;
