import { Settings, type UserSettings } from '@tsdoc-kit/rules';
import { disk, findConfigPath, loadConfigFile, loadInlineConfig } from '@tsdoc-kit/tsdoc-config/internal';
import type { TSESLint } from '@typescript-eslint/utils';

/** The context of any rule. */
export type Context = Readonly<TSESLint.RuleContext<string, unknown[]>>;

/** How long a look-up is trusted, so that an editor soon sees a new or edited `tsdoc.json`. */
const LIFETIME_MS = 1500;
const ABSOLUTE_PATH = /^(?:[a-z]:)?[/\\]/i;

const cache = new Map<string, unknown>();
let cacheCreated = 0;

function cached<Value>(inputs: unknown[], create: () => Value): Value {
  const now = Date.now();
  if (Math.abs(now - cacheCreated) > LIFETIME_MS) {
    cache.clear();
    cacheCreated = now;
  }
  const key = JSON.stringify(inputs);
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key) as Value;
}

/** What `settings.tsdoc` says, with the defaults filled in. */
function userSettingsOf({ settings }: Context): UserSettings {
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

function configPathFor({ physicalFilename, cwd, languageOptions }: Context): string | undefined {
  const path = ABSOLUTE_PATH.test(physicalFilename) ? physicalFilename : `${cwd ?? '.'}/${physicalFilename}`;
  const folder = path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'), 1));
  const roots = [languageOptions?.parserOptions?.tsconfigRootDir, cwd].filter(
    (root) => typeof root === 'string',
  );
  return cached(['path', folder, roots], () => findConfigPath(disk, folder, roots));
}

/** The settings for the file that is being linted: from `settings.tsdoc`, and else from its `tsdoc.json`. */
export function settingsOf(context: Context): Settings {
  const given = userSettingsOf(context);
  if (given.config !== undefined) {
    const folder = context.cwd ?? '.';
    return cached([given, folder], () => new Settings(loadInlineConfig(disk, given.config, folder), given));
  }
  const path = configPathFor(context);
  return cached([given, path], () => new Settings(path ? loadConfigFile(disk, path) : undefined, given));
}
