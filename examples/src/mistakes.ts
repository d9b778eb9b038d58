// The comments here are wrong on purpose, so that the plugin has something to report.

/**
 * Holds a Queue<Parcel> until the van comes. See {@link Depot.dispach}.
 *
 * @remark The oldest parcel leaves first.
 * @owner Logistics
 */
export class Depot {
  private readonly parcels: string[] = [];

  /**
   * Takes parcels off the shelf.
   *
   * @param {number} count - How many, > 0.
   * @param van - The van that takes them.
   * @returns Their labels.
   */
  dispatch(count: number): string[] {
    return this.parcels.splice(0, count);
  }
}
