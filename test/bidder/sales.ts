import type { Api } from '../support/api.js';

/** Made up. Whoever comes first gets what they want, at no less than the reserve. */
export const MARKET = {
  name: 'Made-up sponsorships',
  currency: 'USD',
  seed: 1,
  items: [
    { id: 'keynote', name: 'Keynote slot', reserve: 2000 },
    { id: 'booth', name: 'Expo booth', stock: 6, reserve: 1000.5 },
    { id: 'party', name: '<b>Party</b>', reserve: 300 },
  ],
  segments: [
    {
      id: 'all',
      count: 3,
      values: [{ unitDemand: { keynote: 4000 } }, { unitDemand: { booth: 1500 } }, { bids: [] }],
    },
  ],
  policy: { kind: 'first-come' },
};

interface Turn {
  offerId: string;
  items: string[];
  price: string;
  ending: string;
  entryHash: string;
}

export interface Sale {
  path: string;
  /** The invitations of three bidders. */
  links: string[];
  /** What each finished turn took. */
  turns(): Promise<Turn[]>;
}

export async function draftSale(api: Api, settings: object = {}): Promise<Sale> {
  const { id } = await api.post('auctions', { market: MARKET, turnSeconds: 600, ...settings });
  const path = `auctions/${id}`;
  const { data } = await api.post(`${path}/invitations`, { segment: 'all', count: 3 });
  return {
    path,
    links: data.map(({ url }: { url: string }) => url),
    turns: async () => (await api.get(`${path}/allocations`)).data,
  };
}

export async function openSale(api: Api, settings: object = {}): Promise<Sale> {
  const sale = await draftSale(api, settings);
  await api.post(`${sale.path}/open`);
  return sale;
}
