import { Declarations } from '../comments/declarations.js';
import type { SourceComment, SourceFile } from '../comments/SourceFile.js';
import { byId, element, scrollWithin } from '../dom.js';
import { colored } from '../editor/syntaxColors.js';
import { articleOf, addressOf, type Article } from './articles.js';
import { renderMarkdown } from './renderMarkdown.js';

/** A large file is drawn in slices of this long, so that keystrokes get in between. */
const SLICE_MS = 8;

function draw({ title, signature, badges, markdown, note }: Article): HTMLElement {
  const badgeElements = badges.map((badge) => element('span', { class: 'badge' }, badge));
  const card = element('article', {}, element('header', {}, element('h3', {}, title), ...badgeElements));
  if (signature) card.append(element('pre', { class: 'signature' }, colored(signature, 'ts')));
  card.append(element('div', { class: 'prose' }, renderMarkdown(markdown)));
  if (note) card.append(element('p', { class: 'note' }, note));
  return card;
}

/** The comments as a documentation page. */
export class PreviewPanel {
  private readonly pane = byId('preview-pane');
  private readonly page = byId('preview-page');
  /** The article that each card shows, as JSON. */
  private readonly shown = new WeakMap<Element, string>();
  private readonly cards = new Map<SourceComment, Element>();
  private declarations: Declarations | undefined;
  private current: SourceComment | undefined;
  private timer = 0;

  /** @param onFollow - called with the comment that a clicked link leads to */
  constructor(onFollow: (comment: SourceComment) => void) {
    this.page.addEventListener('click', (event) => {
      const address = (event.target as Element).closest('a')?.getAttribute('href');
      if (!address?.startsWith('#')) return;
      event.preventDefault();
      const target = this.declarations?.all.find((declaration) => addressOf(declaration) === address);
      if (target) onFollow(target.comment);
    });
  }

  /** Shows a file. Only the cards whose content has changed are drawn again. */
  update(file: SourceFile): void {
    this.pause();
    this.cards.clear();
    this.declarations = new Declarations(file);
    byId('no-comments').hidden = file.comments.length > 0;

    const steps = this.placeCards(this.declarations);
    const runSlice = (): void => {
      const deadline = performance.now() + SLICE_MS;
      while (!steps.next().done) {
        if (performance.now() < deadline) continue;
        this.timer = window.setTimeout(runSlice);
        return;
      }
    };
    runSlice();
  }

  /** Stops drawing, as the file has changed again. */
  pause(): void {
    clearTimeout(this.timer);
  }

  /** Marks the card of the comment under the cursor, and scrolls to it. */
  reveal(comment: SourceComment | undefined): void {
    this.current = comment;
    const card = comment && this.cards.get(comment);
    if (!card || card.classList.contains('current')) return;
    this.page.querySelector('.current')?.classList.remove('current');
    card.classList.add('current');
    scrollWithin(this.pane, card);
  }

  /**
   * Brings the cards in line with the declarations, one with each step. An edit changes one stretch of the
   * file, so a card that is still right has kept its place counted from the start, or counted from the end.
   */
  private *placeCards(declarations: Declarations): Generator<void> {
    const old = [...this.page.children];
    const growth = declarations.all.length - old.length;
    let next = 0;
    for (const [index, declaration] of declarations.all.entries()) {
      const article = articleOf(declaration, declarations);
      const key = JSON.stringify(article);
      const kept = [next, index - growth].find((at) => at >= next && this.shown.get(old[at]) === key);
      let card: Element;
      if (kept === undefined) {
        card = this.page.insertBefore(draw(article), old[next] ?? null);
        this.shown.set(card, key);
        if (next <= index - growth) old[next++]?.remove();
      } else {
        while (next < kept) old[next++].remove();
        card = old[next++];
      }
      this.cards.set(declaration.comment, card);
      if (declaration.comment === this.current) this.reveal(this.current);
      yield;
    }
    for (const card of old.slice(next)) card.remove();
  }
}
