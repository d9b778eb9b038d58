/**
 * How fast a parcel travels.
 *
 * @public
 */
export type Service = 'economy' | 'express';

/**
 * Prices a parcel.
 *
 * @param grams - Its weight, with the box.
 * @param service - The {@link Service} that carries it.
 * @returns The postage in cents.
 * @example
 * ```ts
 * postage(750, 'express'); // => 1800
 * ```
 * @public
 */
export function postage(grams: number, service: Service): number {
  return Math.ceil(grams / 500) * (service === 'express' ? 900 : 400);
}
