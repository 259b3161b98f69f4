import { balancedPrices } from '../../policies/guarantees/balanced-prices.js';
import { edgeMatching } from '../../policies/guarantees/edge-matching.js';
import { magician } from '../../policies/guarantees/magician.js';
import { matroid } from '../../policies/guarantees/matroid.js';
import { secretary } from '../../policies/guarantees/secretary.js';
import { subadditive } from '../../policies/guarantees/subadditive.js';
import { threshold } from '../../policies/guarantees/threshold.js';
import { vertexMatching } from '../../policies/guarantees/vertex-matching.js';
import type { Policy } from '../../policies/policy.js';
import { clauseSplits } from './clause-splits.js';
import { evenDeal } from './even-deal.js';

export const FIRST_GUARANTEES: readonly Policy[] = [
  threshold,
  balancedPrices(evenDeal, clauseSplits),
  secretary(evenDeal, clauseSplits),
  matroid(evenDeal),
  magician,
  vertexMatching(evenDeal),
  edgeMatching(evenDeal),
  subadditive(evenDeal),
];
