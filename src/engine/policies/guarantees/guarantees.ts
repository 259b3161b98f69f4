import type { Policy } from '../policy.js';
import { balancedPrices } from './balanced-prices.js';
import { edgeMatching } from './edge-matching.js';
import { magician } from './magician.js';
import { matroid } from './matroid.js';
import { matroidSecretary } from './matroid-secretary.js';
import { secretary } from './secretary.js';
import { checkedSplits } from './splits.js';
import { subadditive } from './subadditive.js';
import { threshold } from './threshold.js';
import { vertexMatching } from './vertex-matching.js';
import { weightedDeal } from './weighted-deal.js';

/** The policies that promise a share of the prophet. */
export const GUARANTEES: readonly Policy[] = [
  threshold,
  balancedPrices(weightedDeal, checkedSplits),
  secretary(weightedDeal, checkedSplits),
  matroid(weightedDeal),
  matroidSecretary(weightedDeal),
  magician,
  vertexMatching(weightedDeal),
  edgeMatching(weightedDeal),
  subadditive(weightedDeal),
];
