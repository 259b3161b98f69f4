/** The comparison of a round, which runs in a process of the AnalysisService. */
import { readValuation } from '../../../engine/market/distribution.js';
import { createMarket } from '../../../engine/market/market.js';
import type { ValuationSpec } from '../../../engine/market/spec.js';
import { restocked, type Remaining } from '../../../engine/market/stock.js';
import { createPricer } from '../../../engine/pricing/pricer.js';
import type { Seed } from '../../../engine/random.js';
import { compare, type Comparison, type Player } from '../../../practice/comparison.js';
import { loadPolicyModules } from '../../../workers/policy-modules.js';

export interface PlayedRound {
  marketText: string;
  engine: string;
  seed: Seed;
  policyModules: string[];
  /** If the seller changed the stock. */
  supply?: Remaining;
  knewCrowd: boolean;
  players: (Omit<Player, 'valuation'> & { valuation: ValuationSpec })[];
}

export async function compareRound(round: PlayedRound): Promise<Comparison> {
  const { engine, seed, supply, knewCrowd } = round;
  const market = createMarket(JSON.parse(round.marketText));
  const options = { engine, seed, policies: await loadPolicyModules(round.policyModules) };
  return compare({
    knewCrowd,
    players: round.players.map((player) => ({
      ...player,
      valuation: readValuation(market, player.valuation, 'valuation'),
    })),
    pricer: await createPricer(market, options),
    restocked: supply && (await createPricer(restocked(market, supply), options)),
  });
}
