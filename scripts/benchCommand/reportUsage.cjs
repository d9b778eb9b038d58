// Makes a process tell its own use of resources as it ends, on file descriptor 3.
if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  const { writeSync } = process.getBuiltinModule('node:fs');
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
}
