/** Where an option stands in the random order that settles a bidder's ties. */
export interface TieRank {
  tier: number;
  tieWeight: number;
}

/**
 * Draws the order: lower tiers first, and within a tier by log weight plus Gumbel noise, so that
 * among any of its options each comes first in proportion to its weight.
 */
export function tieBreakOrder<T extends TieRank>(options: readonly T[], random: () => number): T[] {
  return options
    .map((option) => ({ option, key: Math.log(option.tieWeight) - Math.log(-Math.log(random())) }))
    .sort((a, b) => a.option.tier - b.option.tier || b.key - a.key)
    .map(({ option }) => option);
}

/** The chance that each of a tied set of options comes first in that order. */
export function tieShares(tied: readonly TieRank[]): number[] {
  const firstTier = tied.reduce((least, { tier }) => Math.min(least, tier), Infinity);
  const weights = tied.map(({ tier, tieWeight }) => (tier === firstTier ? tieWeight : 0));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}
