import { element } from '../dom.js';

/** A row of tabs. The arrow keys, Home and End move along it. */
export class Tabs<Name extends string> {
  private readonly tabs = new Map<Name, HTMLElement>();
  private current: Name;

  /** `panels` has the panel of each tab, in order; tabs may share one. */
  constructor(
    list: HTMLElement,
    private readonly panels: ReadonlyMap<Name, HTMLElement>,
    private readonly onSelect?: () => void,
  ) {
    const names = [...panels.keys()];
    for (const [name, panel] of panels) {
      const id = `${list.id}-${this.tabs.size}`;
      const tab = element('button', { id, type: 'button', role: 'tab', 'aria-controls': panel.id }, name);
      tab.addEventListener('click', () => this.select(name));
      this.tabs.set(name, list.appendChild(tab));
    }
    list.addEventListener('keydown', (event) => {
      const index = names.indexOf(this.current);
      const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % names.length, Home: 0, End: -1 }[
        event.key
      ];
      if (target === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.select(names.at(target) ?? this.current);
      this.tabs.get(this.current)?.focus();
    });
    this.current = names[0];
    this.draw();
  }

  get selected(): Name {
    return this.current;
  }

  select(name: Name): void {
    if (name === this.current) return;
    this.current = name;
    this.draw();
    this.onSelect?.();
  }

  /** Puts a dot on a tab, or takes it off. */
  flag(name: Name, isFlagged: boolean): void {
    this.tabs.get(name)?.classList.toggle('flagged', isFlagged);
  }

  private draw(): void {
    const shown = this.panels.get(this.current);
    for (const panel of this.panels.values()) panel.hidden = panel !== shown;
    for (const [name, tab] of this.tabs) {
      const isCurrent = name === this.current;
      tab.setAttribute('aria-selected', String(isCurrent));
      tab.tabIndex = isCurrent ? 0 : -1;
      if (isCurrent) shown?.setAttribute('aria-labelledby', tab.id);
    }
  }
}
