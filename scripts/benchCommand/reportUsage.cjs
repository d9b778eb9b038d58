// Makes a process tell its own use of resources as it ends, on file descriptor 3.
if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  const { readFileSync, writeSync } = process.getBuiltinModule('node:fs');
  process.on('exit', () => {
    const usage = process.resourceUsage();
    if (process.platform === 'linux') {
      // The times of the children that have ended, in hundredths of a second.
      const [user, system] = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ').slice(13);
      usage.userCPUTime += user * 1e4;
      usage.systemCPUTime += system * 1e4;
    }
    writeSync(3, JSON.stringify(usage));
  });
}
