import { Card, Code, Stack } from '@mantine/core';
import { IconReceipt } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { bundleName } from '../../../shared/bundle-name';
import { RoleGate, useIsGuest } from '../../access/session';
import { api, unwrap } from '../../api/client';
import { SaveFromAuction } from '../../samples/save-from-auction';
import { CopyField } from '../../ui/copy-field';
import { DownloadButton } from '../../ui/download-button';
import { EmptyState } from '../../ui/empty-state';
import { Loaded } from '../../ui/loaded';
import { Note } from '../../ui/note';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { type Auction, bidderLabel, hasEnded } from '../auction';
import { Figures } from '../figures';
import { Learnt } from '../learnt';
import { useOrderTotals } from '../orders/orders';
import { RoundComparison } from '../practice/comparison';
import { SegmentTotals } from './segment-totals';
import { type Turn, TurnTable } from './turn-table';
import { useHistory } from './use-history';

export function ResultsTab({ auction }: { auction: Auction }): ReactNode {
  const isGuest = useIsGuest();
  const totals = useOrderTotals(auction.id).data;
  const history = useHistory(
    auction,
    'turns',
    (params) => unwrap(api.GET('/api/v1/auctions/{id}/allocations', { params })),
    // A turn that has ended changes only when its order is paid or voided.
    `${totals?.paid.count ?? 0} ${totals?.void.count ?? 0}`,
  );
  if (!auction.commitment) {
    return (
      <Card>
        <EmptyState
          icon={IconReceipt}
          title={hasEnded(auction) ? 'This auction never opened' : 'No results yet'}
          description={
            !hasEnded(auction) &&
            'Once the auction opens, this lists who bought what and what they owe, ready to export.'
          }
        />
      </Card>
    );
  }
  const download = (path: string, label: string) =>
    !isGuest && (
      <DownloadButton href={`/api/v1/auctions/${auction.id}/${path}`}>{label}</DownloadButton>
    );
  const textOf = (turn: Turn) =>
    `${bidderLabel(turn.bidderName, turn.bidderId)} ${turn.bidderEmail ?? ''} ${turn.segment} ${bundleName(turn.items, auction.items)}`;
  return (
    <Stack>
      <Figures auction={auction} />
      {auction.assignValues && <RoundComparison auction={auction} />}
      <Section
        title="Who bought what"
        description={
          !isGuest &&
          'Mark payments under Orders. The exports say who has paid, and also list turns with no sale.'
        }
        actions={
          <>
            {download('export?format=csv', 'Export CSV')}
            {download('export?format=json', 'Export JSON')}
          </>
        }
      >
        <Loaded query={history}>
          {(turns) => (
            <SearchableList
              rows={turns.filter(({ items }) => items.length > 0)}
              size={15}
              noun="sales"
              textOf={textOf}
            >
              {(shown) =>
                shown.length > 0 ? (
                  <TurnTable auction={auction} turns={shown} />
                ) : (
                  <Note>Nothing has been sold.</Note>
                )
              }
            </SearchableList>
          )}
        </Loaded>
      </Section>
      <Learnt auction={auction} />
      {auction.segments.length > 1 && history.data && (
        <SegmentTotals auction={auction} turns={history.data} />
      )}
      <Section
        title="Proof of fair prices"
        description={
          <>
            The commitment was published on opening, and fixes everything that the prices come from.
            After the end, anyone with the audit file can check every price with{' '}
            <Code>sibyl verify</Code>. The file holds your samples.
          </>
        }
        actions={hasEnded(auction) && download('audit', 'Audit file')}
      >
        <CopyField label="Commitment" value={auction.commitment} />
      </Section>
      {auction.status === 'closed' && auction.keepsLodgedValues && (
        <RoleGate>
          <Section
            title="Price your next sale from this one"
            description="Bidders were told that values lodged for auto-buy may be kept."
            actions={<SaveFromAuction source="lodged" auctionId={auction.id} name={auction.name} />}
          />
        </RoleGate>
      )}
    </Stack>
  );
}
