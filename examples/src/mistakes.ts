// The comments here are wrong on purpose, so that there is something to report.

/**
 * Holds parcels until the van comes. See {@link Depot.dispach}.
 *
 * @owner Logistics
 */
export class Depot {
  private readonly parcels = ['A1', 'B2', 'C3'];

  /**
   * Takes parcels off the shelf.
   *
   * @param {number} count - How many, > 0.
   * @param van - The van that takes them.
   * @example
   * new Depot().dispatch(2); // => ['B2', 'C3']
   */
  dispatch(count: number): string[] {
    return this.parcels.splice(0, count);
  }
}
