// The names that an example finds around it.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ABSENT, type Event, type Job, REQUEST_SCHEME } from './protocol.js';
import { shown } from './wording.js';

type Namespace = Record<string, unknown>;
/** A module, or why it cannot be loaded. One that the example only imagines has neither. */
type Loaded = { namespace?: Namespace; cause?: string };

async function load(specifier: string, filePath: string): Promise<Loaded> {
  try {
    const namespace = await import(REQUEST_SCHEME + JSON.stringify([specifier, filePath]));
    return ABSENT in namespace ? {} : { namespace };
  } catch (error) {
    return { cause: shown(error) };
  }
}

/** What `require` gives: the object of a CommonJS module, or else the namespace. */
function required(namespace: Namespace): unknown {
  const isAssigned = (name: string): boolean =>
    name === 'default' || name === 'module.exports' || name in Object(namespace.default);
  return 'default' in namespace && Object.keys(namespace).every(isAssigned) ? namespace.default : namespace;
}

/** Node does not see every export of CommonJS, nor a default export that was compiled to it. */
function exportOf(namespace: Namespace, name: string): unknown {
  const assigned = Object(namespace.default);
  if (name === '*' && Object.keys(namespace).length > 1) return namespace;
  if (name === '*' || name === 'export=') return required(namespace);
  if (name === 'default' && assigned.__esModule) return assigned.default;
  return name in namespace ? namespace[name] : assigned[name];
}

/**
 * Loads what a job imports, and gives an object with its names. Reading a placeholder calls `giveUp`, as does
 * reading from a module that cannot be loaded.
 */
export async function environmentOf(
  job: Job,
  send: (event: Event) => void,
  giveUp: (name: string) => never,
): Promise<object> {
  const modules = new Map<string, Loaded>();
  for (const specifier of new Set([...job.imports.map(([, each]) => each.specifier), ...job.preloaded])) {
    send({ type: 'loading', specifier });
    modules.set(specifier, await load(specifier, job.filePath));
  }
  function namespaceOf(specifier: string, { namespace, cause } = modules.get(specifier) ?? {}): Namespace {
    if (cause) send({ type: 'unloadable', specifier, cause });
    return namespace ?? giveUp(specifier);
  }

  const environment = Object.create(null);
  const define = (name: string, get: () => unknown): void =>
    Object.defineProperty(environment, name, { get, set: () => giveUp(name), configurable: true });
  for (const name of [...job.names.filter((each) => !(each in globalThis)), ...job.standIns])
    define(name, () => giveUp(name));
  const ofModule = {
    require: (specifier: string) => required(namespaceOf(specifier)),
    __import: async (specifier: string) => namespaceOf(specifier, await load(specifier, job.filePath)),
    __meta: {
      url: pathToFileURL(job.filePath).href,
      dirname: path.dirname(job.filePath),
      filename: job.filePath,
    },
  };
  for (const [name, value] of Object.entries(ofModule)) define(name, () => value);
  for (const [local, { specifier, name }] of job.imports) {
    define(local, () => {
      const value = exportOf(namespaceOf(specifier), name);
      // It is a type, or a name that the compiler reports.
      return value === undefined ? giveUp(local) : value;
    });
  }
  return environment;
}
