import type { Catalogue } from '../../market/catalogue.js';

/** Bidders of one segment who arrive in a row. */
export interface Wave {
  segment: number;
  count: number;
}

/**
 * The bidders still to come, earliest first, in equal parts within which their order is not kept.
 * In a fixed order they hold their segment's last places, and any beyond the plan come first.
 * In an unknown order the segments are spread evenly.
 */
export function wavesAhead(
  { order }: Catalogue,
  toCome: readonly number[],
  length: number,
): Wave[][] {
  const parts = Array.from({ length }, () => new Map<number, number>());
  const add = (part: number, segment: number, count: number): unknown =>
    count > 0 && parts[part].set(segment, (parts[part].get(segment) ?? 0) + count);

  if (order) {
    const left = toCome.slice();
    const total = toCome.reduce((sum, count) => sum + count, 0);
    for (let place = order.length - 1, ahead = total; place >= 0 && ahead > 0; place--) {
      if (left[order[place]] === 0) continue;
      left[order[place]]--;
      add(Math.floor((--ahead * length) / total), order[place], 1);
    }
    left.forEach((count, segment) => add(0, segment, count));
  } else {
    toCome.forEach((count, segment) => {
      const before = (part: number): number => Math.round((count * part) / length);
      for (let part = 0; part < length; part++) add(part, segment, before(part + 1) - before(part));
    });
  }
  return parts.map((part) => [...part].map(([segment, count]) => ({ segment, count })));
}
