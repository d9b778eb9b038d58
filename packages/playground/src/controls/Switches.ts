import type { TSDocDialect } from '@tsdoc-kit/tsdoc';
import { byId, element } from '../dom.js';
import { chooseRules, type Catalog } from '../lint/catalog.js';
import type { RuleChoice } from '../session/Session.js';

const CUSTOM = 'custom';

/** The switch for the dialect, and the one for the rules: a preset, or a tick for each rule. */
export class Switches {
  private readonly dialects = byId('dialect').querySelectorAll('input');
  private readonly preset = byId<HTMLSelectElement>('preset');
  private readonly ticks = new Map<string, HTMLInputElement>();

  constructor(
    private readonly catalog: Catalog,
    onChange: () => void,
  ) {
    for (const name of [...Object.keys(catalog.presets), CUSTOM]) {
      this.preset.append(new Option(name[0].toUpperCase() + name.slice(1), name));
    }
    for (const [name, description] of Object.entries(catalog.rules)) {
      const tick = element('input', { type: 'checkbox' });
      this.ticks.set(name, tick);
      const text = [element('code', {}, name), element('small', {}, description.replaceAll('`', ''))];
      byId('rule-list').append(element('label', {}, tick, ...text));
    }

    byId('dialect').addEventListener('change', onChange);
    this.preset.addEventListener('change', () => {
      if (this.preset.value !== CUSTOM) this.rules = this.preset.value;
      onChange();
    });
    byId('rule-list').addEventListener('change', () => {
      this.preset.value = CUSTOM;
      onChange();
    });
  }

  get dialect(): TSDocDialect {
    return [...this.dialects].find(({ checked }) => checked)?.value as TSDocDialect;
  }

  set dialect(dialect: TSDocDialect) {
    for (const radio of this.dialects) radio.checked = radio.value === dialect;
  }

  get rules(): RuleChoice {
    if (this.preset.value !== CUSTOM) return this.preset.value;
    return [...this.ticks].filter(([, { checked }]) => checked).map(([name]) => name);
  }

  set rules(choice: RuleChoice) {
    const chosen = chooseRules(this.catalog, choice);
    for (const [name, tick] of this.ticks) tick.checked = name in chosen;
    const isPreset = typeof choice === 'string' && Object.hasOwn(this.catalog.presets, choice);
    this.preset.value = isPreset ? choice : CUSTOM;
  }
}
