/** Something that collects text. */
export interface IStringBuilder {
  /** Adds text at the end. */
  append(text: string): void;
  /** All the text so far. */
  toString(): string;
}

/** Collects text in a string. */
export class StringBuilder implements IStringBuilder {
  private _text = '';

  public append(text: string): void {
    this._text += text;
  }

  public toString(): string {
    return this._text;
  }
}
