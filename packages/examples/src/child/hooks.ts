// Node's hooks for loading modules, which run in a thread of their own. They lead imports to the unbuilt sources.
import { isBuiltin, type LoadHook, type ResolveFnOutput, type ResolveHook } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isDeclarationFile, isJavaScriptFile, isTypeScriptFile } from '@tsdoc-kit/rules';
import { FileSystem, installedFolderOf, Packages, Resolver, scriptsBeside } from '@tsdoc-kit/workspace';
import { parseSync } from 'oxc-parser';
import { ABSENT, REQUEST_SCHEME } from './protocol.js';
import { stripTypes } from './stripTypes.js';

const ORPHAN_CHECK_MS = 500;

const files = new FileSystem(process.cwd());
const resolver = new Resolver(files, new Packages(files));

// A command that is killed outright cannot end this process, and an example in a loop blocks its main thread.
const { ppid } = process;
setInterval(() => process.ppid === ppid || process.kill(-process.pid, 'SIGKILL'), ORPHAN_CHECK_MS).unref();

function at(url: string | URL): ResolveFnOutput {
  return { url: String(url), shortCircuit: true };
}

/** A source itself, or the script beside a declaration file. */
function runnableFor(filePath: string | undefined): string | undefined {
  if (filePath === undefined || !isDeclarationFile(filePath)) return filePath;
  return scriptsBeside(filePath).find((script) => files.statusOf(script)?.isFile);
}

async function resolveFrom(
  specifier: string,
  importer: string,
  byNode: () => Promise<ResolveFnOutput> | ResolveFnOutput,
): Promise<ResolveFnOutput> {
  // JavaScript and dependencies are written for Node's own search.
  const isOwn = (filePath: string): boolean => installedFolderOf(filePath) === installedFolderOf(importer);
  const source = isJavaScriptFile(importer) ? undefined : runnableFor(resolver.resolve(specifier, importer));
  if (source && isOwn(source)) return at(pathToFileURL(source));
  try {
    const found = await byNode();
    return found.url.endsWith('.json') ? { ...found, importAttributes: { type: 'json' } } : found;
  } catch (error) {
    const found = resolver.resolve(specifier, importer);
    if (found === undefined) throw error;
    return at(pathToFileURL(runnableFor(found) ?? found));
  }
}

/** Finds what a module or an example imports. */
export const resolve: ResolveHook = async (request, context, next) => {
  if (!request.startsWith(REQUEST_SCHEME)) {
    const { parentURL = '' } = context;
    if (isBuiltin(request) || !parentURL.startsWith('file:')) return next(request, context);
    return resolveFrom(request, fileURLToPath(parentURL), () => next(request, context));
  }
  const [specifier, filePath]: string[] = JSON.parse(request.slice(REQUEST_SCHEME.length));
  if (isBuiltin(specifier)) return next(specifier, context);
  if (path.isAbsolute(specifier)) {
    const runnable = runnableFor(specifier);
    if (runnable) return at(pathToFileURL(runnable));
    throw new Error(`There is no JavaScript beside ${files.nameOf(specifier)}`);
  }
  // An example is TypeScript, whatever its file is.
  const importer = isJavaScriptFile(filePath) ? `${filePath}.ts` : filePath;
  const byNode = async (): Promise<ResolveFnOutput> => {
    const found = await next(specifier, { ...context, parentURL: pathToFileURL(importer).href });
    if (found.url.startsWith('file:')) return found;
    throw new Error('Only files are loaded.');
  };
  return resolveFrom(specifier, importer, byNode).catch(() =>
    at(`data:text/javascript,const yes = true; export { yes as "${ABSENT}" };`),
  );
};

function exportedNamesIn(filePath: string, text: string): string[] {
  const entries = parseSync(filePath, text).module.staticExports.flatMap((statement) => statement.entries);
  return entries.flatMap(({ exportName: { kind, name } }) => (kind === 'Default' ? 'default' : (name ?? [])));
}

/**
 * `export { Options } from './types'` does not say that it passes on a type, so each type is exported as
 * nothing.
 */
function typeExportsFor(filePath: string, text: string, code: string): string {
  if (!/\b(?:interface|type|declare|namespace)\b/.test(text)) return '';
  const names = new Set(exportedNamesIn(filePath, text));
  for (const name of exportedNamesIn('output.mjs', code)) names.delete(name);
  return `\nvar __type; export { ${Array.from(names, (name) => `__type as ${JSON.stringify(name)}`).join(', ')} };`;
}

/** Makes an ES module of a TypeScript file, even of one that is written to become CommonJS. */
export const load: LoadHook = (url, context, next) => {
  const filePath = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!isTypeScriptFile(filePath)) return next(url, context);
  const text = files.read(filePath).text.replace(/^export *=/m, 'export default');
  const commonJs = {
    __filename: JSON.stringify(filePath),
    __dirname: JSON.stringify(path.dirname(filePath)),
    require: `process.getBuiltinModule('module').createRequire(${JSON.stringify(filePath)})`,
  };
  const code = isDeclarationFile(filePath)
    ? ''
    : stripTypes(filePath, text, resolver.tsconfigs.of(filePath), commonJs);
  return { format: 'module', source: code + typeExportsFor(filePath, text, code), shortCircuit: true };
};
