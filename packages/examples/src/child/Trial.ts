import { format, types } from 'node:util';
import type { SkipReason } from '../skips/Skip.js';
import { isCircumstance } from './circumstances.js';
import { likenessOf } from './likeness.js';
import type { Event, Job, Verdict } from './protocol.js';
import { openHandles, type Traces } from './surroundings.js';
import { shown } from './wording.js';

/** What the command has found out about a claim of a value. */
export interface ValueClaim {
  expected(): unknown;
  /**
   * The variables that the statement may have changed, and that the comment may show in place of its result.
   */
  changed?(): unknown[];
  /** The statement logs the value, so the comment may be its text. */
  isLogged?: boolean;
  /** The comment has no arrow, so after a call without a result it is a remark. */
  isBare?: boolean;
  /** It is not certain which value the comment speaks of, so it can hold and cannot fail. */
  isLoose?: boolean;
}

const HELD: Verdict = { result: 'held' };

const skipped = (reason: SkipReason, detail?: string): Verdict => ({ result: 'skipped', reason, detail });

function typesOf(error: unknown): string[] {
  const names = [Object(error).name];
  for (let each = Object(error); (each = Object.getPrototypeOf(each));) names.push(each.constructor?.name);
  return names;
}

/** One run of one example. Its code calls the public methods, and each verdict is sent as it is reached. */
export class Trial {
  /** The claims about promises, which are judged when those settle. */
  readonly pending: Promise<unknown>[] = [];
  private readonly job: Job;
  private readonly traces: Traces;
  private readonly send: (event: Event) => void;
  /** The variables whose values may depend on chance, the clock or a timer. */
  private readonly unsure = new Set<string>();
  private readonly announced = new Set<unknown>();
  private readonly heldAssertions = new Set<number>();
  /** The assertion that has started and not passed. */
  private openAssertion: number | undefined;
  private variables: string[] = [];
  private handles = Infinity;
  private hasStarted = false;
  private isJudging = false;
  private isOver = false;

  constructor(job: Job, traces: Traces, send: (event: Event) => void) {
    this.job = job;
    this.traces = traces;
    this.send = (event) => this.isOver || send(event);
  }

  /** A statement at the top starts. */
  reaches(index: number): void {
    if (this.isUnsure) for (const name of this.variables) this.unsure.add(name);
    this.variables = this.job.variables[index];
    this.hasStarted = true;
    this.openAssertion = undefined;
    this.handles = openHandles();
    Object.assign(this.traces, { isByChance: false, logged: [] });
    this.send({ type: 'statement', index });
  }

  /** Judges the claim that a statement gives a value, and passes that on. */
  gives(index: number, actual: unknown, claim: ValueClaim): unknown {
    const { isUnsure } = this;
    const judge = (value: unknown): void => this.decide(index, isUnsure, () => this.verdictOn(value, claim));
    if (!types.isPromise(actual)) judge(actual);
    else this.await(actual, judge, (error) => this.decide(index, isUnsure, () => this.refutedBy(error)));
    return actual;
  }

  /** A statement that is said to throw has given a value. */
  returns(index: number, actual: unknown, type: string | undefined): unknown {
    const { isUnsure } = this;
    const refute = (value: unknown): void =>
      this.decide(index, isUnsure, () => ({ result: 'failed', found: `gives ${shown(value)}` }));
    if (!types.isPromise(actual)) refute(actual);
    else this.await(actual, refute, (error) => this.throws(index, error, type));
    return actual;
  }

  /** It has thrown. */
  throws(index: number, error: unknown, type: string | undefined): void {
    this.announced.add(error);
    const holds = type === undefined || typesOf(error).includes(type);
    this.decide(index, this.isUnsure, () => (holds ? HELD : this.refutedBy(error)));
  }

  /** An assertion starts. */
  asserts(index: number): number {
    return (this.openAssertion = index);
  }

  /** An assertion has returned, and so has held unless it gives a promise. */
  passes(index: number, value?: unknown): unknown {
    this.openAssertion = undefined;
    if (types.isPromise(value)) {
      const reject = (error: unknown): never => {
        this.asserts(index);
        throw error;
      };
      return value.then(() => this.passes(index), reject);
    }
    if (!this.heldAssertions.has(index)) this.send({ type: 'assertion', index, verdict: HELD });
    this.heldAssertions.add(index);
    return value;
  }

  /** An exception has ended the example. */
  fails(error: unknown): void {
    const { isTest } = this.job;
    if (this.announced.has(error)) return this.end();
    if (!isTest && this.isUnsure) return this.stop('nondeterministic');
    // Before its first statement, it has syntax that this Node does not know.
    if (!this.hasStarted || (!isTest && isCircumstance(error)))
      return this.stop('missing-on-machine', shown(error));
    const found = `throws ${shown(error)}`;
    if (this.openAssertion !== undefined)
      this.send({ type: 'assertion', index: this.openAssertion, verdict: { result: 'failed', found } });
    this.send({ type: 'failure', found });
    this.end();
  }

  /** A placeholder is read. That ends the example, unless only a claim has named it. */
  giveUp(name: string): never {
    if (!this.isJudging) this.stop('placeholder', name);
    throw new ReferenceError('The example uses a placeholder.');
  }

  /** Nothing after this is judged. */
  end(): void {
    this.isOver = true;
  }

  private get isUnsure(): boolean {
    const startsTimer = openHandles() > this.handles;
    return this.traces.isByChance || startsTimer || this.variables.some((name) => this.unsure.has(name));
  }

  private stop(reason: SkipReason, detail?: string): void {
    this.send({ type: 'stop', skip: { reason, detail } });
    this.end();
  }

  private await(
    promise: Promise<unknown>,
    ...reactions: [(value: unknown) => void, (error: unknown) => void]
  ): void {
    this.pending.push(promise.then(...reactions));
  }

  private decide(index: number, isUnsure: boolean, judge: () => Verdict): void {
    let verdict = skipped('not-a-value');
    this.isJudging = true;
    try {
      verdict = judge();
    } catch {
      // What the comment shows is no value after all.
    }
    this.isJudging = false;
    const isExcused = verdict.result === 'failed' && (isUnsure || this.traces.isByChance);
    this.send({ type: 'claim', index, verdict: isExcused ? skipped('nondeterministic') : verdict });
  }

  private refutedBy(error: unknown): Verdict {
    return isCircumstance(error)
      ? skipped('missing-on-machine', shown(error))
      : { result: 'failed', found: `throws ${shown(error)}`, isException: true };
  }

  private verdictOn(
    actual: unknown,
    { expected: evaluate, changed, isLogged, isBare, isLoose }: ValueClaim,
  ): Verdict {
    const expected = evaluate();
    if (types.isPromise(expected)) return skipped('not-a-value');
    const likeness = likenessOf(actual, expected);
    const readsAlike = (logged: unknown): boolean => format(logged) === format(expected);
    if (likeness === 'same' || (isLogged && readsAlike(actual))) return HELD;

    const { logged } = this.traces;
    const isShown = (value: unknown): boolean => likenessOf(value, expected) === 'same';
    const showsSomethingElse =
      (actual === undefined && !isLogged && (isBare || logged.length > 0)) ||
      logged.flat().some(isShown) ||
      (typeof actual !== typeof expected && changed?.().some(isShown));
    if (likeness === 'unclear') return skipped('not-comparable', shown(actual));
    if (isLoose || showsSomethingElse) return skipped('other-value', shown(actual));
    return { result: 'failed', found: `gives ${shown(actual)}` };
  }
}
