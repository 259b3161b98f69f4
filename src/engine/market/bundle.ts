import { indexOfId, type Catalogue, type Vocabulary } from './catalogue.js';

/** Item indexes in rising order. A repeated index means several units. */
export type Bundle = readonly number[];

export const NOTHING: Bundle = Object.freeze([]);

export function sortedBundle(items: readonly number[]): Bundle {
  return items.toSorted((a, b) => a - b);
}

export function bundleOf(
  { items }: Pick<Vocabulary, 'items'>,
  ids: readonly string[],
  place: string,
): Bundle {
  return ids.map((id) => indexOfId(items, id, 'item', place)).sort((a, b) => a - b);
}

export function idsOf({ items }: Pick<Vocabulary, 'items'>, bundle: Bundle): string[] {
  return bundle.map((item) => items[item].id);
}

export function bundleKey(bundle: Bundle): string {
  return bundle.length === 1 ? `${bundle[0]}` : bundle.join();
}

export function reserveOf({ items }: Pick<Catalogue, 'items'>, bundle: Bundle): number {
  let reserve = 0;
  for (const item of bundle) reserve += items[item].reserve;
  return reserve;
}

/** Adds up an amount for each unit. */
export function sumOver(bundle: Bundle, amounts: ArrayLike<number>): number {
  let sum = 0;
  for (const item of bundle) sum += amounts[item];
  return sum;
}

export function contains(whole: Bundle, part: Bundle): boolean {
  let at = 0;
  for (const item of part) {
    while (at < whole.length && whole[at] < item) at++;
    if (whole[at++] !== item) return false;
  }
  return true;
}

/** The whole must contain the part. */
export function less(whole: Bundle, part: Bundle): Bundle {
  return part.reduce<Bundle>((rest, item) => rest.toSpliced(rest.indexOf(item), 1), whole);
}

/** Smaller bundles first, then by their items. */
export function compareBundles(a: Bundle, b: Bundle): number {
  if (a.length !== b.length) return a.length - b.length;
  const at = a.findIndex((item, index) => item !== b[index]);
  return at < 0 ? 0 : a[at] - b[at];
}

/** Every non-empty part of `items` with at most `most` of them. */
export function subsetsOf(items: Bundle, most = items.length): Bundle[] {
  const subsets: Bundle[] = [NOTHING];
  for (const item of items) {
    for (const subset of subsets.slice()) if (subset.length < most) subsets.push([...subset, item]);
  }
  return subsets.slice(1);
}
