import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useRef } from 'react';
import { type Auction, hasEnded } from '../auction';

const REFRESH_MS = 2000;
const PAGE_SIZE = 500;

type LoadPage<Row> = (params: {
  path: { id: string };
  query: { cursor?: string; limit: number };
}) => Promise<{ data: Row[]; nextCursor: string | null }>;

/** All of a list that only grows. Only the last page is read again, until `revision` changes. */
export function useHistory<Row>(
  auction: Auction,
  name: string,
  load: LoadPage<Row>,
  revision = '',
): UseQueryResult<Row[]> {
  const settled = useRef<{ rows: Row[]; cursor?: string; revision?: string }>({ rows: [] });
  const ended = hasEnded(auction);
  return useQuery({
    // The key changes when the auction ends, which reads the last turns once more.
    queryKey: ['auctions', auction.id, name, ended, revision],
    queryFn: async () => {
      if (settled.current.revision !== revision) settled.current = { rows: [], revision };
      for (let { rows, cursor } = settled.current; ;) {
        const page = await load({ path: { id: auction.id }, query: { cursor, limit: PAGE_SIZE } });
        rows = rows.concat(page.data);
        if (page.nextCursor === null) return rows;
        cursor = page.nextCursor;
        settled.current = { rows, cursor, revision };
      }
    },
    placeholderData: keepPreviousData,
    refetchInterval: ended ? false : REFRESH_MS,
  });
}
