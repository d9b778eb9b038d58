// The protocol allows work only between `initialize` and `shutdown`, which its library does not enforce.
import {
  type Connection,
  createConnection,
  ErrorCodes,
  Message,
  ResponseError,
} from 'vscode-languageserver/node';

type Phase = 'starting' | 'running' | 'shut down';

/** A refused request is renamed to this, since only a handler can answer with an error. */
const REFUSED = 'tsdoc-kit/refused';

const REFUSALS: Record<Phase, [code: number, message: string]> = {
  starting: [ErrorCodes.ServerNotInitialized, 'The first request must be "initialize".'],
  running: [ErrorCodes.InvalidRequest, 'The server is initialized already.'],
  'shut down': [ErrorCodes.InvalidRequest, 'The server has shut down, and only waits for "exit".'],
};

/** A connection on standard input and output that refuses requests, and drops notifications, out of turn. */
export function connect(): Connection {
  let phase: Phase = 'starting';
  const connection = createConnection(process.stdin, process.stdout, {
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isNotification(message) && phase !== 'running' && message.method !== 'exit') return;
        if (!Message.isRequest(message)) return next(message);
        const { method } = message;
        if (phase !== (method === 'initialize' ? 'starting' : 'running'))
          return next(Object.assign(message, { method: REFUSED }));
        phase = method === 'shutdown' ? 'shut down' : 'running';
        return next(message);
      },
    },
  });
  connection.onRequest(REFUSED, () => new ResponseError(...REFUSALS[phase]));
  return connection;
}
