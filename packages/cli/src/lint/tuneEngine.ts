/** Sets V8 up for one pass over many files. The benchmark shows what each setting gains. */
export function tuneEngine(): void {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  // Left alone, the heap grows to four times what is in use before it is collected.
  setFlagsFromString('--heap-growing-percent=30');
  // Most functions run a few thousand times and are done, and optimizing them all took nearly half of the
  // processor time. So each waits twelve times as long. Only Node 20 has this flag.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=800000');
}
