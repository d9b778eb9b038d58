/** The methods of iterators and sets that came with Node 22. */
const NEWER_METHOD =
  /\.(?:toArray|take|drop|union|intersection|difference|symmetricDifference|is(?:Subset|Superset)Of|isDisjointFrom) is not a function/;

/** Whether an exception comes of what this machine lacks: a file, a host, a browser, or a newer Node. */
export function isCircumstance(error: unknown): boolean {
  const { name, message, syscall, cause } = Object(error);
  const [, owner] = /^([A-Z]\w+)\.\w+ is not a function/.exec(message) ?? [];
  return (
    (name === 'ReferenceError' && / is not defined$/.test(message)) ||
    (owner !== undefined && owner in globalThis) ||
    (NEWER_METHOD.test(message) && !('Iterator' in globalThis)) ||
    !!(syscall ?? Object(cause).syscall) ||
    message === 'fetch failed'
  );
}
