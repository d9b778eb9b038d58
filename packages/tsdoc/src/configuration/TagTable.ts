/** A map from tag names, in any letter case. */
export class TagTable<Value> {
  /**
   * Each name is here in capitals and as it was given, so that the usual spelling is found without converting
   * it.
   */
  private readonly _slots = new Map<string, { value: Value }>();

  public get(name: string): Value | undefined {
    return (this._slots.get(name) ?? this._slots.get(name.toUpperCase()))?.value;
  }

  public set(name: string, value: Value): void {
    const slot = this._slots.get(name.toUpperCase()) ?? { value };
    slot.value = value;
    this._slots.set(name, slot).set(name.toUpperCase(), slot);
  }

  public clear(): void {
    this._slots.clear();
  }
}
