/** Which menus an auction needs now, and which it is likely to need next. */
import type { Bundle } from '../../../engine/market/bundle.js';
import type { Situation } from '../../../engine/market/situation.js';
import { isSoldOut } from '../../../engine/market/stock.js';
import { MAX_TURNS_IN_A_STEP } from '../../floor/advance.js';
import type { BidderRecord } from '../../floor/records.js';
import type { Replica } from '../../floor/replica.js';
import { afterTurn, nextSituation, plus, type Standing } from '../../floor/tally.js';
import { segmentDue } from '../../floor/turns.js';

const MAX_MENUS_AHEAD = 48;
const MAX_SEGMENTS_AHEAD = 4;

/** The next bidders in order, up to and including the first who will choose in person. */
export function nextInLine(replica: Replica): BidderRecord[] {
  const line: BidderRecord[] = [];
  const called = new Map<string | undefined, number>();
  const isInOrder = segmentDue(replica) !== undefined;
  while (line.length < MAX_TURNS_IN_A_STEP && line.at(-1)?.valuation !== null) {
    const due = segmentDue(replica, line.length);
    const place = called.get(due) ?? 0;
    const bidder = replica.queue.at(place, due);
    if (!bidder || isInOrder !== (due !== undefined)) break;
    called.set(due, place + 1);
    line.push(bidder);
  }
  return line;
}

/** What the next offer may be priced on, likeliest first. */
export function likelySituations(replica: Replica): Situation[] {
  const { catalogue } = replica.market;
  const arrivals = likelyArrivals(replica);
  return likelyStandings(replica)
    .filter(({ remaining }) => !isSoldOut(catalogue, remaining))
    .flatMap((standing) => arrivals.map((arrive) => arrive(standing)))
    .slice(0, MAX_MENUS_AHEAD);
}

/** After each thing that the oldest open offer may end in. */
function likelyStandings({ auction, holders }: Replica): Standing[] {
  const [holder] = holders.values();
  if (!holder) return [{ ...auction, tally: { ...auction.tally, counted: auction.tally.present } }];
  const { options, situation } = holder.offer.terms;
  // Silence buys nothing too, so nothing is likelier than its odds say.
  const chanceOf = ({ bundle, odds }: { bundle: Bundle; odds: number }): number =>
    bundle.length === 0 ? odds + 0.1 : odds;
  return options
    .toSorted((a, b) => chanceOf(b) - chanceOf(a))
    .slice(0, MAX_MENUS_AHEAD)
    .map(({ bundle }) => afterTurn(auction, situation.segment, bundle));
}

/** The head of the queue, or else a newcomer from each of the segments with most still to come. */
function likelyArrivals(replica: Replica): ((standing: Standing) => Situation)[] {
  const { catalogue } = replica.market;
  const indexOf = (id?: string): number => catalogue.segments.findIndex((each) => each.id === id);
  const due = segmentDue(replica);
  const head = replica.queue.at(0, due);
  if (head) return [(standing) => nextSituation(catalogue, standing, indexOf(head.segment))];

  const { seats } = replica.auction.tally;
  return (due === undefined ? [...seats.keys()] : [indexOf(due)])
    .filter((segment) => seats[segment] > 0)
    .sort((a, b) => seats[b] - seats[a])
    .slice(0, MAX_SEGMENTS_AHEAD)
    .map((segment) => ({ remaining, tally }) => {
      const counted = plus(tally.present, segment, 1);
      return nextSituation(catalogue, { remaining, tally: { ...tally, counted } }, segment);
    });
}
