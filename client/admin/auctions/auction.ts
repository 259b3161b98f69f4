import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { about, api, type Schemas, unwrap } from '../api/client';

export type Auction = Schemas['LiveDto'];
export type AuctionSummary = Schemas['AuctionSummaryDto'];

/** A closed auction still changes, as its orders are paid or voided. */
const REFRESH_MS = {
  draft: 3000,
  open: 1000,
  paused: 2000,
  closed: 5000,
  cancelled: false,
} as const;

export const hasEnded = ({ status }: AuctionSummary): boolean =>
  status === 'closed' || status === 'cancelled';

export const isRunning = ({ status }: AuctionSummary): boolean =>
  status === 'open' || status === 'paused';

/** Nobody can join a draw that has been made. */
export const takesNewBidders = (auction: AuctionSummary): boolean =>
  auction.format === 'draw' ? auction.status === 'draft' : !hasEnded(auction);

/** Polled, not pushed: a sale of any speed then costs a watching seller one request a second. */
export function useAuction(id: string): UseQueryResult<Auction> {
  return useQuery({
    queryKey: ['auctions', id],
    queryFn: () => unwrap(api.GET('/api/v1/auctions/{id}/live', about({ id }))),
    refetchInterval: ({ state }) => (state.data ? REFRESH_MS[state.data.status] : false),
  });
}

/** A bidder who gave no name goes by the start of their id, which the exports have in full. */
export const bidderLabel = (name: string | null, bidderId: string): string =>
  name ?? `Bidder ${bidderId.slice(0, 6)}`;
