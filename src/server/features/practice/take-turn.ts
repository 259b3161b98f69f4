import { setTimeout as sleep } from 'node:timers/promises';
import { appraise, quoteSome, unlistedWishes } from '../../../bidder/appraisal.js';
import type { Bidder } from '../../../bidder/index.js';
import { readValuation } from '../../../engine/market/distribution.js';
import type { Valuation } from '../../../engine/market/valuation.js';

/** Does as a careful person would: waits, thinks, asks about other bundles, takes the best. */
export async function takeTurn(
  bidder: Bidder,
  drawn: Valuation | undefined,
  thinkMs: number,
): Promise<void> {
  const offer = await bidder.offer();
  if (!offer) return;
  const { auction, dealt } = await bidder.until(() => true);
  const valuation = dealt ? readValuation(auction, dealt.valuation, 'dealt') : drawn!;
  await sleep(Math.min(thinkMs, auction.turnSeconds * 500), undefined, { ref: false });

  const wishes = offer.quotes ? unlistedWishes(auction, valuation, offer) : [];
  const { quoted } = await quoteSome(bidder, offer.id, wishes);
  const options = [...offer.options, ...quoted];
  const { items } = options[appraise(auction, valuation, options).best];
  const questions = auction.checkout?.questions ?? [];
  const answers = Object.fromEntries(questions.map(({ label }) => [label, 'Simulated']));
  await bidder.choose(offer.id, items, { answers, agreed: true });
}
