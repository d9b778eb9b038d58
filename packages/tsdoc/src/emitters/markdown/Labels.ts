import { labelKey } from '../../markdown/links.js';
import type { Reading } from '../../markdown/Reading.js';
import { oneLine } from '../shownText.js';
import { escapeProse } from './escaping.js';

/** The labels of one page. Two blocks may define the same, and then the second gets a number. */
export class Labels {
  private readonly _names = new Map<object, string>();
  private readonly _uses = new Map<string, number>();
  private _reading: Reading | undefined = undefined;
  private _footnotes: Map<string, object> | undefined = undefined;

  /** Makes the footnotes of a section those that its labels mean. */
  public enter(reading: Reading): void {
    this._reading = reading;
    this._footnotes = undefined;
  }

  /** The label under which the page defines a target. */
  public of(label: string, target: object): string {
    let name = this._names.get(target);
    if (name !== undefined) return name;
    const written = escapeProse(oneLine(label))
      .replace(/(?<!\\)[[\]]/g, '\\$&')
      .replaceAll('|', '&#124;');
    const key = labelKey(written);
    let count = this._uses.get(key) ?? 0;
    for (name = written; this._uses.has(labelKey(name));) name = `${written}-${++count}`;
    this._uses.set(labelKey(name), 1).set(key, Math.max(count, 1));
    this._names.set(target, name);
    return name;
  }

  /** The same for a footnote, with its caret. */
  public ofFootnote(label: string): string {
    this._footnotes ??= new Map(
      this._reading!.leaves.flatMap(({ containers }) =>
        containers.filter(({ kind }) => kind === 'footnote'),
      ).map((footnote) => [labelKey(footnote.marker.slice(1, -2)), footnote]),
    );
    const footnote = this._footnotes.get(labelKey(label));
    return footnote ? this.of(label, footnote) : label;
  }
}
