import { Card, Stack } from '@mantine/core';
import { IconGavel } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { AUCTION_STATUSES } from '../../../../src/protocol/bidder';
import { api, unwrap } from '../../api/client';
import { EmptyState } from '../../ui/empty-state';
import { FilterChips } from '../../ui/filter-chips';
import { PageHeader } from '../../ui/page-header';
import { Paged } from '../../ui/paged';
import { AuctionTable } from '../auction-table';
import { NewAuctionButton } from '../new-auction-button';

export default function AuctionsPage(): ReactNode {
  const [search, setSearch] = useSearchParams();
  const status = AUCTION_STATUSES.find((each) => each === search.get('status'));
  return (
    <>
      <PageHeader title="Auctions" description="Each auction is one live sale of a market.">
        <NewAuctionButton />
      </PageHeader>
      <Card>
        <Stack>
          <FilterChips
            label="Status"
            values={AUCTION_STATUSES}
            value={status}
            onChange={(chosen) => setSearch(chosen ? { status: chosen } : {})}
          />
          <Paged
            key={status}
            queryKey={['auctions', 'list', status]}
            load={(cursor) =>
              unwrap(
                api.GET('/api/v1/auctions', { params: { query: { cursor, status, limit: 25 } } }),
              )
            }
            refreshMs={5000}
            empty={
              <EmptyState
                icon={IconGavel}
                title={status ? `No ${status} auctions` : 'No auctions yet'}
                description={
                  !status &&
                  'Make one from a saved market, invite your bidders, and open it when you are ready.'
                }
              />
            }
          >
            {(auctions) => <AuctionTable auctions={auctions} />}
          </Paged>
        </Stack>
      </Card>
    </>
  );
}
