import { InputError } from '../errors.js';
import { bundleOf } from './bundle.js';
import { indexOfId, listIds, type Catalogue } from './catalogue.js';
import { situationOf, type PastTurn, type Situation } from './situation.js';
import { fits, fullStock, without } from './stock.js';

/** A turn, as a user names it. */
export interface Arrival {
  /** The next in the market's order, or its only segment, unless given. */
  segment?: string;
  /** The turns that are over, in order. */
  after?: readonly { segment: string; items: readonly string[] }[];
}

/** How messages name the arriving segment and each past turn. */
interface Places {
  segment: string;
  after(at: number): string;
}

/** Replays the past turns, and settles who arrives next. */
export function situationAt(
  catalogue: Catalogue,
  { segment, after = [] }: Arrival,
  places: Places = { segment: 'segment', after: (at) => `after[${at}]` },
): Situation {
  const { segments, order } = catalogue;
  let remaining = fullStock(catalogue);
  const served = segments.map(() => 0);
  const history = after.map((past, at): PastTurn => {
    const place = places.after(at);
    const turn = {
      segment: indexOfId(segments, past.segment, 'segment', place),
      bundle: bundleOf(catalogue, past.items, place),
    };
    if (!fits(catalogue, remaining, turn.bundle)) {
      throw new InputError(
        place,
        'the stock and the limits left at that turn do not allow this bundle',
      );
    }
    remaining = without(remaining, turn.bundle);
    served[turn.segment]++;
    return turn;
  });

  const next =
    segment !== undefined
      ? indexOfId(segments, segment, 'segment', places.segment)
      : (order?.[history.length] ?? (segments.length === 1 ? 0 : undefined));
  if (next === undefined) {
    const ids = listIds(segments.map(({ id }) => id));
    throw new InputError(places.segment, `say who arrives next: ${ids}`);
  }
  return situationOf(catalogue, { segment: next, remaining, served, history });
}
