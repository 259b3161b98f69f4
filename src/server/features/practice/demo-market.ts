import type { MarketSpec, RandomAmount } from '../../../engine/market/spec.js';

const about = (median: number): RandomAmount => ({ lognormal: { median, sigma: 0.3 } });

export const VISITOR_SEGMENT = 'fan';

/** Made up. No rival takes two of an item, so those ahead of the visitor cannot empty the stock. */
export const DEMO_MARKET = {
  name: 'Demo: a made-up music festival',
  currency: 'USD',
  decimals: 0,
  items: [
    { id: 'friday', name: 'Friday pass', stock: 5, reserve: 25 },
    { id: 'saturday', name: 'Saturday pass', stock: 5, reserve: 30 },
    { id: 'camping', name: 'Camping pitch', stock: 4, reserve: 10 },
    { id: 'backstage', name: 'Backstage tour', stock: 2, reserve: 20 },
  ],
  segments: [
    {
      id: 'day-tripper',
      count: 3,
      values: [{ unitDemand: { friday: about(55), saturday: about(65) } }],
    },
    {
      id: VISITOR_SEGMENT,
      count: 5,
      values: [
        {
          bids: [
            { items: ['friday'], value: about(55) },
            { items: ['saturday'], value: about(65) },
            { items: ['saturday', 'backstage'], value: about(100) },
            { items: ['friday', 'saturday', 'camping'], value: about(135) },
          ],
        },
      ],
    },
  ],
  pricing: { samples: 1000 },
} satisfies MarketSpec;
