// Examples share a process, and a machine has its time zone. So whatever fails is run again in a new process, in
// the opposite order and in another zone, and is reported only if it fails in the same way.
import type { Job, Verdict } from '../child/protocol.js';
import type { Conditions, JobResult, Runner } from './Runner.js';

/** Neither has summer time. They are far apart, and from the zones of most machines. */
const ZONES = { west: 'Pacific/Marquesas', east: 'Asia/Kathmandu' };
const INSTANT = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;

function otherZone(): string {
  return new Date().getTimezoneOffset() > 0 ? ZONES.east : ZONES.west;
}

/** `new Date(2014, 8, 1)` is another instant in each zone, and the same on its clocks. */
function onClocksOf(timeZone: string | undefined, text: string): string {
  return text.replace(INSTANT, (instant) => new Date(instant).toLocaleString('sv', { timeZone }));
}

function isSame(first: string, second: string | undefined): boolean {
  return (
    first === second ||
    (second !== undefined && onClocksOf(undefined, first) === onClocksOf(otherZone(), second))
  );
}

function confirmed(first: Verdict, second: Verdict | undefined): Verdict {
  if (first.result !== 'failed') return first;
  if (second?.result === 'held') return second;
  return second?.result === 'failed' && isSame(first.found, second.found)
    ? first
    : { result: 'skipped', reason: 'not-reproduced' };
}

function isInDoubt({ verdicts, failure }: JobResult): boolean {
  return failure ? !failure.isFatal : [...verdicts.values()].some(({ result }) => result === 'failed');
}

/** Runs jobs, and gives their results less the failures that do not come again. */
export async function runWithSecondOpinion(
  run: Runner,
  jobs: Job[],
  conditions: Conditions,
): Promise<JobResult[]> {
  const results = await run(jobs, conditions);
  const doubted = [...jobs.keys()].filter((index) => isInDoubt(results[index])).reverse();
  const again = await run(
    doubted.map((index) => jobs[index]),
    { ...conditions, env: { ...conditions.env, TZ: otherZone() }, onResult: undefined },
  );
  const seconds = new Map(doubted.map((index, place) => [index, again[place]]));
  return results.map((first, index) => {
    const second = seconds.get(index);
    if (!second) return first;
    const verdicts = new Map(
      Array.from(first.verdicts, ([claim, verdict]) => [
        claim,
        confirmed(verdict, second.verdicts.get(claim)),
      ]),
    );
    if (!first.failure || isSame(first.failure.found, second.failure?.found)) return { ...first, verdicts };
    return { ...first, verdicts, failure: undefined, stop: { reason: 'not-reproduced' } };
  });
}
