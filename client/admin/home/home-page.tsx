import { Anchor, Stack } from '@mantine/core';
import { IconGavel } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCan } from '../access/session';
import { api, unwrap } from '../api/client';
import type { AuctionSummary } from '../auctions/auction';
import { AuctionTable } from '../auctions/auction-table';
import { NewAuctionButton } from '../auctions/new-auction-button';
import { EmptyState } from '../ui/empty-state';
import { Loaded } from '../ui/loaded';
import { PageHeader } from '../ui/page-header';
import { Section } from '../ui/section';
import { FirstSale } from './first-sale';

async function readAuctions() {
  const list = async (limit: number, status?: AuctionSummary['status']) =>
    (await unwrap(api.GET('/api/v1/auctions', { params: { query: { limit, status } } }))).data;
  const [paused, open, closed, latest] = await Promise.all([
    list(10, 'paused'),
    list(10, 'open'),
    list(10, 'closed'),
    list(8),
  ]);
  const running = [...paused, ...open];
  return {
    running,
    others: latest.filter(({ id }) => !running.some((each) => each.id === id)),
    hasSold: [...running, ...closed].some(({ practice }) => !practice),
  };
}

export default function HomePage(): ReactNode {
  const canOperate = useCan('operator');
  const auctions = useQuery({
    queryKey: ['auctions', 'home'],
    queryFn: readAuctions,
    refetchInterval: 5000,
  });
  const allAuctions = (
    <Anchor component={Link} to="/auctions" size="sm">
      All auctions
    </Anchor>
  );
  return (
    <>
      <PageHeader
        title="Home"
        description="Sell bundles at posted prices, worked out from past bids or prices."
      >
        <NewAuctionButton />
      </PageHeader>
      <Loaded query={auctions}>
        {({ running, others, hasSold }) => (
          <Stack>
            {running.length > 0 && (
              <Section title="Running now">
                <AuctionTable auctions={running} />
              </Section>
            )}
            {canOperate && !hasSold && (
              <FirstSale draft={others.find(({ status }) => status === 'draft')} />
            )}
            {others.length > 0 && (
              <Section title="Recent auctions" actions={allAuctions}>
                <AuctionTable auctions={others} />
              </Section>
            )}
            {!canOperate && running.length + others.length === 0 && (
              <EmptyState
                icon={IconGavel}
                title="Nothing to watch yet"
                description="Auctions appear here once an operator makes one."
              />
            )}
          </Stack>
        )}
      </Loaded>
    </>
  );
}
