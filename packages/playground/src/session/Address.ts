import { LinkError, readLink, writeLink } from './link.js';
import type { Session } from './Session.js';

/** Browsers throttle a page that changes its address many times a second. */
const PAUSE_MS = 300;

/** What the address needs from the page. */
export interface AddressHost {
  read(): Session;
  /** Shows a session; without one, the default sample. */
  open(session: Session | undefined): void;
  /** Shows a notice; without a text, takes it away. */
  notify(text?: string): void;
}

/** Keeps the address bar and the page in step, in both directions. */
export class Address {
  private timer = 0;
  /** Reading and writing are asynchronous, and only the last one started may take effect. */
  private turn = 0;

  constructor(private readonly host: AddressHost) {
    addEventListener('hashchange', () => void this.load());
  }

  /** Opens what the address carries. A link that is refused stays in the address until the first edit. */
  async load(): Promise<void> {
    const turn = this.takeTurn();
    let session: Session | undefined;
    let refusal: string | undefined;
    try {
      if (location.hash) session = await readLink(location.hash);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      refusal = `${error.message} The default sample is shown instead.`;
    }
    if (turn !== this.turn) return;
    this.host.open(session);
    this.host.notify(refusal);
    if (location.hash) this.takeTurn();
  }

  /** Saves after the next pause in typing. */
  saveSoon(): void {
    this.takeTurn();
    this.timer = window.setTimeout(() => void this.save(), PAUSE_MS);
  }

  /** Puts the session into the address, and tells whether it fitted. */
  async save(): Promise<boolean> {
    const turn = this.takeTurn();
    let fragment = '';
    let refusal: string | undefined;
    try {
      fragment = await writeLink(this.host.read());
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      refusal = error.message;
    }
    if (turn === this.turn) {
      history.replaceState(null, '', location.pathname + location.search + fragment);
      this.host.notify(refusal);
    }
    return refusal === undefined;
  }

  /** Opens a session as a new entry of the history, so that Back returns to the visitor's own work. */
  async visit(session: Session): Promise<void> {
    await this.save();
    history.pushState(null, '');
    this.host.open(session);
    await this.save();
  }

  private takeTurn(): number {
    clearTimeout(this.timer);
    return ++this.turn;
  }
}
