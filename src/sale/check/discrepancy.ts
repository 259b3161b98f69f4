import { InputError } from '../../engine/errors.js';

/** The record says something that cannot be so. */
export class Discrepancy extends Error {}

/** The file may be true or false: this release cannot tell. */
export class Uncheckable extends InputError {}

export function insist(condition: unknown, otherwise: string): asserts condition {
  if (!condition) throw new Discrepancy(otherwise);
}
