import { Button, Card, Container, Group } from '@mantine/core';
import { IconHourglassEmpty } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { GUEST, SessionContext } from '../../access/session';
import { guestToken } from '../../api/as-guest';
import { ApiError } from '../../api/client';
import { EmptyState } from '../../ui/empty-state';
import { Loaded } from '../../ui/loaded';
import { Logo } from '../../ui/logo';
import { PageHeader } from '../../ui/page-header';
import { RouteTabs } from '../../ui/route-tabs';
import { type Auction, hasEnded, useAuction } from '../auction';
import { LiveTab } from '../live/live-tab';
import { OrdersTab } from '../orders/orders-tab';
import { ResultsTab } from '../results/results-tab';
import { StatusBadge } from '../status-badge';

/** A demo, as its seller would see it. It needs no session, and has no way to any other page. */
export default function DemoPage(): ReactNode {
  const query = useAuction(useParams().id!);
  const isGone = query.error instanceof ApiError && query.error.status === 401;
  return (
    <SessionContext value={GUEST}>
      <Container component="main" size={1240} px={{ base: 'md', sm: 'xl' }} py="lg">
        <Group justify="space-between" mb="xl">
          <Logo />
          <Button component="a" href="/demo" variant="default">
            Try the demo again
          </Button>
        </Group>
        {isGone ? (
          <Card>
            <EmptyState
              icon={IconHourglassEmpty}
              title="This demo is not here"
              description="Only the latest demos are kept, and each opens only from its visitor's own page."
            />
          </Card>
        ) : (
          <Loaded query={query}>{(auction) => <SellerView auction={auction} />}</Loaded>
        )}
      </Container>
    </SessionContext>
  );
}

function SellerView({ auction }: { auction: Auction }): ReactNode {
  const tabs = [
    { path: 'overview', label: 'Overview', panel: <LiveTab auction={auction} /> },
    { path: 'orders', label: 'Orders', panel: <OrdersTab auction={auction} /> },
    { path: 'results', label: 'Results', panel: <ResultsTab auction={auction} /> },
  ];
  return (
    <>
      <PageHeader
        title={auction.name}
        description="This is your sale as its seller sees it. You are the Visitor, and can only look."
        badge={<StatusBadge auction={auction} />}
      >
        <Button component="a" href={`/b?demo#${guestToken()}`} variant="light">
          Back to your own page
        </Button>
      </PageHeader>
      <RouteTabs
        base={`/demo/${auction.id}`}
        tabs={tabs}
        start={hasEnded(auction) ? 'results' : 'overview'}
      />
    </>
  );
}
