import { Alert, Stack } from '@mantine/core';
import { IconPlayerPause, IconWifiOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { ApiError } from '../../api/client';
import { NotFound } from '../../shell/route-error';
import { Loaded } from '../../ui/loaded';
import { PageHeader } from '../../ui/page-header';
import { RouteTabs } from '../../ui/route-tabs';
import { type Auction, hasEnded, useAuction } from '../auction';
import { timeOf } from '../auction-table';
import { BiddersTab } from '../bidders/bidders-tab';
import { Controls } from '../controls/controls';
import { FollowUpLinks } from '../controls/follow-up';
import { FORMATS } from '../formats';
import { LiveTab } from '../live/live-tab';
import { MailTab } from '../mail/mail-tab';
import { OrdersTab } from '../orders/orders-tab';
import { RoundsTab } from '../practice/round-totals';
import { ResultsTab } from '../results/results-tab';
import { SetupTab } from '../setup/setup-tab';
import { ShopTab } from '../shop/shop-tab';
import { StatusBadge } from '../status-badge';
import { DraftTab } from './draft-tab';

export default function AuctionPage(): ReactNode {
  const id = useParams().id!;
  const query = useAuction(id);
  if (query.error instanceof ApiError && [400, 404].includes(query.error.status))
    return <NotFound />;
  return (
    <Loaded query={query}>
      {(auction) => <AuctionView key={id} auction={auction} isStale={query.isError} />}
    </Loaded>
  );
}

function AuctionView({ auction, isStale }: { auction: Auction; isStale: boolean }): ReactNode {
  const isDraft = auction.status === 'draft';
  const tabs = [
    {
      path: 'overview',
      label: 'Overview',
      panel: isDraft ? <DraftTab auction={auction} /> : <LiveTab auction={auction} />,
    },
    { path: 'shop', label: 'Shop page', panel: <ShopTab auctionId={auction.id} /> },
    { path: 'bidders', label: 'Bidders', panel: <BiddersTab auction={auction} /> },
    { path: 'orders', label: 'Orders', panel: <OrdersTab auction={auction} /> },
    { path: 'results', label: 'Results', panel: <ResultsTab auction={auction} /> },
    ...(auction.assignValues
      ? [{ path: 'rounds', label: 'Rounds', panel: <RoundsTab auction={auction} /> }]
      : []),
    { path: 'mail', label: 'Mail', panel: <MailTab auction={auction} /> },
    { path: 'setup', label: 'Setup', panel: <SetupTab auction={auction} /> },
  ];
  const ending = hasEnded(auction) && auction.reason ? ` · ${auction.reason}` : '';
  return (
    <>
      <PageHeader
        title={auction.name}
        description={`${FORMATS[auction.format].label} · ${timeOf(auction)}${ending}`}
        badge={<StatusBadge auction={auction} />}
        back={{ to: '/auctions', label: 'Auctions' }}
      >
        <Controls auction={auction} />
      </PageHeader>
      <Stack>
        {isStale && (
          <Alert
            color="red"
            icon={<IconWifiOff aria-hidden />}
            title="These figures are out of date"
          >
            The server cannot be reached. This page keeps trying.
          </Alert>
        )}
        {auction.status === 'paused' && <PauseAlert reason={auction.reason} />}
        <FollowUpLinks auction={auction} />
        <RouteTabs
          base={`/auctions/${auction.id}`}
          tabs={tabs}
          start={hasEnded(auction) ? 'results' : 'overview'}
        />
      </Stack>
    </>
  );
}

/** A pause has a reason only when the server made it. */
function PauseAlert({ reason }: { reason: string | null }): ReactNode {
  return (
    <Alert
      color={reason ? 'red' : 'yellow'}
      icon={<IconPlayerPause aria-hidden />}
      title={reason ? 'The auction has paused itself' : 'The auction is paused'}
    >
      {reason && <div className="user-text">{reason}</div>}
      Clocks are stopped, and nobody loses their turn. {reason && 'Resuming tries again.'}
    </Alert>
  );
}
