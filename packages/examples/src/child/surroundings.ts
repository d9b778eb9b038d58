// Notices when an example consults chance or the clock, and what it logs.
import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';

/** What has happened since it was last cleared. */
export interface Traces {
  isByChance: boolean;
  /** The arguments of each call of `console`. */
  logged: unknown[][];
}

type Callable = (...args: unknown[]) => unknown;

function watch(owner: object, names: string[], notice: (args: unknown[]) => void): void {
  const methods = owner as Record<string, Callable>;
  for (const name of names) {
    methods[name] = new Proxy(methods[name], {
      apply(method, self, args) {
        notice(args);
        return Reflect.apply(method, self, args);
      },
    });
  }
}

/** Starts to watch, for the rest of the process. */
export function watchSurroundings(): Traces {
  const traces: Traces = { isByChance: false, logged: [] };
  const notice = (): void => void (traces.isByChance = true);
  watch(Math, ['random'], notice);
  watch(Date, ['now'], notice);
  watch(performance, ['now'], notice);
  watch(process.hrtime, ['bigint'], notice);
  watch(process, ['hrtime', 'uptime'], notice);
  watch(globalThis.crypto, ['getRandomValues', 'randomUUID'], notice);
  watch(crypto, ['randomBytes', 'randomFill', 'randomFillSync', 'randomInt', 'randomUUID'], notice);
  syncBuiltinESMExports();
  globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
    apply: (date) => (notice(), date()),
    construct(date, args, target) {
      if (args.length === 0) notice();
      return Reflect.construct(date, args, target);
    },
  });
  watch(console, ['log', 'info', 'debug', 'warn', 'error', 'dir', 'table'], (args) =>
    traces.logged.push(args),
  );
  return traces;
}

/** How many timers, sockets and the like keep the process alive. */
export function openHandles(): number {
  // The standard streams are opened on first use, and a request ends by itself.
  return process.getActiveResourcesInfo().filter((kind) => !/^(?:TTY|Pipe)Wrap$|Req/.test(kind)).length;
}
