import type { TSDocDialect } from '@tsdoc-kit/tsdoc';
import type { FileContext } from '../engine/Rule.js';
import { findConfigFile, loadInlineConfig, type Search } from './findConfigFile.js';
import { Settings } from './Settings.js';

/** How long a look-up is trusted, so that an editor soon sees a new or edited `tsdoc.json`. */
const LIFETIME_MS = 1500;
const ABSOLUTE_PATH = /^(?:[a-z]:)?[/\\]/i;

const cache = new Map<string, Settings>();
let cacheCreated = 0;
/** The settings of all files that have no `tsdoc.json`. */
const standard: Partial<Record<TSDocDialect, Settings>> = {};

function cached(key: string, create: () => Settings): Settings {
  const now = Date.now();
  if (Math.abs(now - cacheCreated) > LIFETIME_MS) {
    cache.clear();
    cacheCreated = now;
  }
  let settings = cache.get(key);
  if (!settings) cache.set(key, (settings = create()));
  return settings;
}

interface EslintSettings {
  dialect: TSDocDialect;
  config: unknown;
  unsafeFixes: boolean;
}

/** What `settings.tsdoc` says, with the defaults filled in. */
export function readEslintSettings({ settings }: FileContext): EslintSettings {
  const given = settings.tsdoc ?? {};
  if (typeof given !== 'object') {
    throw new Error(
      `settings.tsdoc is ${JSON.stringify(given)}; write an object with "dialect", "config" or "unsafeFixes".`,
    );
  }
  const { dialect = 'strict', config, unsafeFixes = false, ...others } = given as Record<string, unknown>;
  const [unknownKey] = Object.keys(others);
  if (unknownKey !== undefined) {
    throw new Error(
      `settings.tsdoc.${unknownKey} is not a setting; there are "dialect", "config" and "unsafeFixes".`,
    );
  }
  if (dialect !== 'strict' && dialect !== 'lenient') {
    throw new Error(`settings.tsdoc.dialect is ${JSON.stringify(dialect)}; write "strict" or "lenient".`);
  }
  if (typeof unsafeFixes !== 'boolean') {
    throw new Error(`settings.tsdoc.unsafeFixes is ${JSON.stringify(unsafeFixes)}; write true or false.`);
  }
  return { dialect, config, unsafeFixes };
}

function searchFor({ physicalFilename, cwd, languageOptions }: FileContext): Search {
  const path = ABSOLUTE_PATH.test(physicalFilename) ? physicalFilename : `${cwd ?? '.'}/${physicalFilename}`;
  const tsconfigRoot = languageOptions?.parserOptions?.tsconfigRootDir;
  const roots = tsconfigRoot === cwd ? [cwd] : [tsconfigRoot, cwd];
  return {
    folder: path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'))),
    roots: roots.filter((root) => typeof root === 'string'),
  };
}

/** The settings for the file that is being linted: from `settings.tsdoc`, and else from its `tsdoc.json`. */
export function settingsOf(context: FileContext): Settings {
  const { dialect, config } = readEslintSettings(context);
  if (config !== undefined) {
    const folder = context.cwd ?? '.';
    return cached(
      JSON.stringify([dialect, folder, config]),
      () => new Settings(loadInlineConfig(config, folder), dialect),
    );
  }
  const search = searchFor(context);
  return cached(`${dialect}\0${search.folder}\0${search.roots.join('\0')}`, () => {
    const file = findConfigFile(search);
    return file ? new Settings(file, dialect) : (standard[dialect] ??= new Settings(undefined, dialect));
  });
}
