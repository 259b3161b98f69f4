import { Group, SimpleGrid, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconReceipt } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { PAYMENTS } from '../../../../src/protocol/bidder';
import { formatMoney } from '../../../shared/money';
import { useCan, useIsGuest } from '../../access/session';
import { DownloadButton } from '../../ui/download-button';
import { formatDuration } from '../../ui/duration';
import { EmptyState } from '../../ui/empty-state';
import { FilterChips } from '../../ui/filter-chips';
import { Loaded } from '../../ui/loaded';
import { Note } from '../../ui/note';
import { Paged } from '../../ui/paged';
import { SearchInput } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { Stat } from '../../ui/stat';
import { countOf } from '../../ui/wording';
import type { Auction } from '../auction';
import { OrderTable } from './order-table';
import { type Order, ORDERS_REFRESH_MS, type Payment, readOrders, useOrderTotals } from './orders';
import { SelectionBar, useSelection } from './selection';

const PAGE_SIZE = 25;
const TOTALS = { due: 'Still due', paid: 'Paid so far', void: 'Voided' };

export function OrdersTab({ auction }: { auction: Auction }): ReactNode {
  return (
    <Loaded query={useOrderTotals(auction.id)}>
      {(totals) =>
        PAYMENTS.some((payment) => totals[payment].count > 0) ? (
          <Stack>
            <SimpleGrid cols={{ base: 2, sm: 3 }} className="three-stats">
              {PAYMENTS.map((payment) => (
                <Stat
                  key={payment}
                  label={TOTALS[payment]}
                  value={formatMoney(totals[payment].amount, auction)}
                  hint={countOf(totals[payment].count, 'order')}
                />
              ))}
            </SimpleGrid>
            <Orders auction={auction} />
          </Stack>
        ) : (
          <Section title="Orders">
            <EmptyState
              icon={IconReceipt}
              title="No orders"
              description="Each purchase appears here, with its reference and whether it is paid."
            />
          </Section>
        )
      }
    </Loaded>
  );
}

function Orders({ auction }: { auction: Auction }): ReactNode {
  const { id, payWithinSeconds } = auction;
  const [payment, setPayment] = useState<Payment>();
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 250);
  const isGuest = useIsGuest();
  const chosen = useSelection();
  const selection = useCan('operator') ? chosen : undefined;
  const bar = (shown: Order[]) =>
    selection && <SelectionBar auction={auction} shown={shown} selection={selection} />;
  return (
    <Section
      title="Orders"
      description={
        payWithinSeconds
          ? `An order that is not marked paid within ${formatDuration(payWithinSeconds)} is void, and its units return to stock.`
          : 'An order stays due until it is marked paid or voided.'
      }
      actions={
        !isGuest && (
          <DownloadButton href={`/api/v1/auctions/${id}/export?format=csv`}>
            Export CSV
          </DownloadButton>
        )
      }
    >
      <Group justify="space-between">
        <FilterChips label="Payment" values={PAYMENTS} value={payment} onChange={setPayment} />
        <SearchInput noun="orders" value={typed} onChange={setTyped} />
      </Group>
      <Paged
        key={`${payment} ${search}`}
        queryKey={['auctions', id, 'orders', payment, search]}
        load={(cursor) =>
          readOrders(id, { cursor, payment, search: search || undefined, limit: PAGE_SIZE })
        }
        refreshMs={ORDERS_REFRESH_MS}
        empty={
          <>
            {bar([])}
            <Note>Nothing matches.</Note>
          </>
        }
      >
        {(orders) => (
          <>
            {bar(orders)}
            <OrderTable auction={auction} orders={orders} selection={selection} />
          </>
        )}
      </Paged>
    </Section>
  );
}
