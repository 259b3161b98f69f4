/** A round's results, as a seller and as a bidder see them. */
import { idsOf } from '../../../engine/market/bundle.js';
import type { Vocabulary } from '../../../engine/market/catalogue.js';
import { formatAmount } from '../../../engine/market/money.js';
import { gainOf, type Deal, type Welfare } from '../../../practice/comparison.js';
import { scoresOf, totalWelfare } from '../../../practice/totals.js';
import type { Bidder } from '../../platform/database/generated/client.js';
import type { ComparisonDto, DebriefDto, ValuedBundleDto, WelfareDto } from './comparison.dto.js';
import type { RoundResult } from './comparisons.service.js';

export function amountsOf<Key extends string>(
  { decimals }: Vocabulary,
  amounts: Record<Key, number>,
): Record<Key, string> {
  const entries = Object.entries<number>(amounts);
  const written = entries.map(([key, amount]) => [key, formatAmount(amount, decimals)]);
  return Object.fromEntries(written) as Record<Key, string>;
}

export const welfareOf = (vocabulary: Vocabulary, rounds: { welfare: Welfare }[]): WelfareDto =>
  amountsOf(vocabulary, totalWelfare(rounds.map(({ welfare }) => welfare)));

function valued(vocabulary: Vocabulary, deal: Deal): ValuedBundleDto {
  const { bundle, value, price } = deal;
  const amounts = amountsOf(vocabulary, { value, price, gain: gainOf(deal) });
  return { items: idsOf(vocabulary, bundle), ...amounts };
}

export function comparisonOf(
  vocabulary: Vocabulary,
  result: RoundResult,
  people: Pick<Bidder, 'id' | 'name' | 'segment'>[],
): ComparisonDto {
  const byId = new Map(people.map((person) => [person.id, person]));
  const amount = (minor: number): string => formatAmount(minor, vocabulary.decimals);
  return {
    welfare: welfareOf(vocabulary, [result]),
    revenue: amountsOf(vocabulary, result.revenue),
    priceList: { goal: result.priceList.goal, prices: result.priceList.prices.map(amount) },
    bidders: result.players.map(({ bidderId, bought, best, prophet }) => ({
      bidderId,
      name: byId.get(bidderId)!.name,
      segment: byId.get(bidderId)!.segment,
      bought: valued(vocabulary, bought),
      best: best && valued(vocabulary, best),
      prophet: { items: idsOf(vocabulary, prophet.bundle), value: amount(prophet.value) },
    })),
  };
}

/** Of the last of `rounds`. Of other bidders it tells only sums, and the prices that they saw. */
export function debriefOf(
  vocabulary: Vocabulary,
  rounds: RoundResult[],
  playerId: string,
): Omit<DebriefDto, 'auctionId' | 'round'> {
  const last = rounds[rounds.length - 1];
  const { players, charted } = last;
  const served = players.filter(({ best }) => best);
  const place = players.findIndex((player) => player.playerId === playerId);
  const { bought, best } = players[place] ?? {};
  const { gain = 0, bestGain = 0 } =
    scoresOf(rounds.flatMap((round) => round.players)).get(playerId) ?? {};
  return {
    welfare: welfareOf(vocabulary, [last]),
    bidders: players.length,
    slips: served.filter((player) => gainOf(player.best!) > gainOf(player.bought)).length,
    prices: charted.map((item, at) => ({
      item: vocabulary.items[item].id,
      byTurn: served.map(({ prices: { [at]: price } }) =>
        price === null ? null : formatAmount(price, vocabulary.decimals),
      ),
    })),
    own:
      place < 0
        ? null
        : {
            turn: best && place + 1,
            bought: valued(vocabulary, bought),
            best: best && valued(vocabulary, best),
          },
    total: {
      rounds: rounds.length,
      welfare: welfareOf(vocabulary, rounds),
      ...amountsOf(vocabulary, { gain, bestGain }),
    },
  };
}
