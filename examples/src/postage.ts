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
 * @public
 */
export function postage(grams: number, service: Service): number {
  return Math.ceil(grams / 500) * (service === 'express' ? 900 : 400);
}
