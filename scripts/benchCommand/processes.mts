import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** A run of Node: its folder, then its arguments. */
export type Run = [cwd: string, ...args: string[]];

/** What a whole process costs. Its threads count, and on Linux so does the time of its children. */
export interface Cost {
  processorSeconds: number;
  wallSeconds: number;
  residentMegabytes: number;
  stdout: string;
}

const REPORTER = path.join(import.meta.dirname, 'reportUsage.cjs');

function costOf([cwd, ...args]: Run): Cost {
  // With extra certificates, Node takes twice as long to start.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(process.execPath, ['--require', REPORTER, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const wallSeconds = (performance.now() - start) / 1000;
  // A run that has found problems prints them to standard output, and one that has crashed prints nothing there.
  if (status !== 0 && stdout === '') throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(output[3]!);
  return {
    processorSeconds: (userCPUTime + systemCPUTime) / 1e6,
    wallSeconds,
    residentMegabytes: maxRSS / 1024,
    stdout,
  };
}

/** The least of each cost over some rounds, in which the runs take turns. */
export function costsOf(runs: Run[], rounds: number): Cost[] {
  const measured = Array.from({ length: rounds }, () => runs.map(costOf));
  return runs.map((_, index) => {
    const least = (key: Exclude<keyof Cost, 'stdout'>): number =>
      Math.min(...measured.map((round) => round[index][key]));
    return {
      processorSeconds: least('processorSeconds'),
      wallSeconds: least('wallSeconds'),
      residentMegabytes: least('residentMegabytes'),
      stdout: measured[0][index].stdout,
    };
  });
}
