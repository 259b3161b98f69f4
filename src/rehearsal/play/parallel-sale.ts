import { idsOf } from '../../engine/market/bundle.js';
import { catalogueOf } from '../../engine/market/market.js';
import type { Pricer } from '../../engine/pricing/pricer.js';
import type { Random } from '../../engine/random.js';
import type { Command } from '../../sale/commands/commands.js';
import { newSale } from '../../sale/commands/draft-rules.js';
import { pricesFrom } from '../../sale/commands/prices.js';
import { serve } from '../../sale/steps/serve.js';
import { Step } from '../../sale/steps/step.js';
import type { Bidder } from './bidders.js';
import { SimulatedSale } from './simulated-sale.js';

export interface ParallelResult {
  welfare: number;
  /** How long the sale lasted, in a bidder's mean time to think. */
  duration: number;
}

/**
 * Sells by the rules of a live auction, under which `parallelTurns` offers may be open at once.
 * Everyone waits from the start, and each thinks for 0.5 to 1.5.
 */
export function sellInParallel(
  pricer: Pricer,
  bidders: readonly Bidder[],
  random: Random,
): ParallelResult {
  const { market } = pricer.setting;
  const { policyName: policy, needsHistory } = pricer;
  const seed = random();
  const unrecorded = { id: '', hash: '', engine: '', salt: '', warnings: [] };
  const prices = pricesFrom(pricer, seed);
  let sale = newSale(
    '',
    { ...unrecorded, seed, catalogue: catalogueOf(market), policy, needsHistory },
    {},
  );
  const simulated = new SimulatedSale(market);
  const thinking: { bidder: string; endsAt: number }[] = [];
  let [offers, now] = [0, 0];

  // No turn runs out, so the sale's own clock may stand still.
  function run(command: Command): void {
    const step = new Step(sale, 0, prices);
    step.run(command);
    while (serve(step, () => String(++offers)) === 'unfinished');
    for (const { event } of step.happenings) {
      if (event.type === 'offered')
        thinking.push({ bidder: event.bidder, endsAt: now + 0.5 + random() });
    }
    sale = step.sale;
  }

  bidders.forEach(({ segment }, at) => {
    const invitee = { id: String(at), name: null, tokenHash: '' };
    run({ type: 'invite', segment: market.segments[segment].id, count: 1, invitees: [invitee] });
    run({ type: 'join', bidder: invitee.id, valuation: null });
  });
  run({ type: 'open' });

  for (let first; (first = thinking.sort((a, b) => b.endsAt - a.endsAt).pop());) {
    now = first.endsAt;
    const { id: offer, terms } = sale.turns.get(first.bidder)!;
    const bidder = bidders[Number(first.bidder)];
    const { bundle, price } = pricer.menu(terms.situation).choose(bidder.valuation, terms.options);
    simulated.record(bidder, bundle, price);
    run({ type: 'choose', bidder: first.bidder, offer, items: idsOf(market, bundle) });
  }
  return { welfare: simulated.takings.welfare, duration: now };
}
