/** Which menus a sale needs now, and which it is likely to need next. */
import type { Clock } from '../../../engine/learning/belief.js';
import type { Bundle } from '../../../engine/market/bundle.js';
import type { Situation } from '../../../engine/market/situation.js';
import { isSoldOut } from '../../../engine/market/stock.js';
import { formatOf } from '../../../sale/formats/formats.js';
import type { Bidder } from '../../../sale/state/bidder.js';
import { clockOf } from '../../../sale/state/clock.js';
import { catalogueNow, openTurns, segmentIndex, type Sale } from '../../../sale/state/sale.js';
import {
  afterTurn,
  nextSituation,
  recounted,
  type Standing,
} from '../../../sale/state/standing.js';
import { plus } from '../../../sale/state/tally.js';
import type { Turn } from '../../../sale/state/turn.js';
import { MAX_TURNS_IN_A_STEP } from '../../../sale/steps/serve.js';

const MAX_MENUS_AHEAD = 48;
const MAX_SEGMENTS_AHEAD = 4;

/** The next bidders in order, up to and including the first who will choose in person. */
export function nextInLine(sale: Sale): Bidder[] {
  const line: Bidder[] = [];
  for (const bidder of formatOf(sale).line(sale)) {
    if (line.push(bidder) === MAX_TURNS_IN_A_STEP || !bidder.valuation) break;
  }
  return line;
}

/** The open offer whose end the next one is likeliest to follow. Where nobody waits, there is none. */
export function awaitedTurn(sale: Sale): Turn | undefined {
  return formatOf(sale).mostOffers(sale) === Infinity ? undefined : openTurns(sale)[0];
}

/** What the next offer may be priced on, likeliest first. */
export function likelySituations(sale: Sale, now: number): Situation[] {
  const catalogue = catalogueNow(sale);
  const clock = clockOf(sale.auction, now);
  const arrivals = likelyArrivals(sale, clock);
  return likelyStandings(sale, clock)
    .filter(({ remaining }) => !isSoldOut(catalogue, remaining))
    .flatMap((standing) => arrivals.map((arrive) => arrive(standing)))
    .slice(0, MAX_MENUS_AHEAD);
}

/** After each thing that the oldest open offer may end in. */
function likelyStandings(sale: Sale, clock?: Clock): Standing[] {
  const { auction } = sale;
  const turn = awaitedTurn(sale);
  if (!turn) return [recounted(auction, clock)];
  const {
    options,
    situation: { segment },
    evidence,
  } = turn.terms;
  // Silence buys nothing too, so nothing is likelier than its odds say.
  const chanceOf = ({ bundle, odds }: { bundle: Bundle; odds: number }): number =>
    bundle.length === 0 ? odds + 0.1 : odds;
  return options
    .toSorted((a, b) => chanceOf(b) - chanceOf(a))
    .slice(0, MAX_MENUS_AHEAD)
    .map(({ bundle }) =>
      afterTurn(sale.market.catalogue, auction, { segment, bundle, evidence }, clock),
    );
}

/** The head of the queue, or else a newcomer from each of the segments with most still to come. */
function likelyArrivals(sale: Sale, clock?: Clock): ((standing: Standing) => Situation)[] {
  const { catalogue } = sale.market;
  const format = formatOf(sale);
  const [head] = format.line(sale);
  if (head)
    return [(standing) => nextSituation(catalogue, standing, segmentIndex(sale, head.segment))];

  const { seats } = sale.auction.tally;
  const due = format.emptyPlace(sale);
  return (due === undefined ? [...seats.keys()] : [segmentIndex(sale, due)])
    .filter((segment) => seats[segment] > 0)
    .sort((a, b) => seats[b] - seats[a])
    .slice(0, MAX_SEGMENTS_AHEAD)
    .map((segment) => ({ remaining, tally }) => {
      const joined = { remaining, tally: { ...tally, present: plus(tally.present, segment, 1) } };
      const then = clock && { ...clock, room: Math.max(0, (clock.room ?? Infinity) - 1) };
      return nextSituation(catalogue, recounted(joined, then), segment);
    });
}
