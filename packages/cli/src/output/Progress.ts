import { printAside } from './terminal.js';

const FIRST_SHOWN_MS = 500;
const REDRAWN_MS = 100;
const ERASE_LINE = '\r\u001b[K';

/** Counts steps on one line of a terminal, once a run has lasted long enough to need that. */
export class Progress {
  private readonly total: number;
  private readonly noun: string;
  private done = 0;
  private nextDrawn = Date.now() + FIRST_SHOWN_MS;
  private isShown = false;

  constructor(total: number, noun = 'files') {
    this.total = total;
    this.noun = noun;
  }

  /** Counts one more. */
  advance(): void {
    this.done++;
    if (Date.now() < this.nextDrawn || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.nextDrawn = Date.now() + REDRAWN_MS;
    this.isShown = true;
    printAside(`${ERASE_LINE}${this.done} of ${this.total} ${this.noun}`);
  }

  /** Takes the line away. */
  clear(): void {
    if (this.isShown) printAside(ERASE_LINE);
  }
}
