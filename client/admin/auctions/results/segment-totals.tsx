import type { ReactNode } from 'react';
import { formatAmount } from '../../../../src/engine/market/money';
import { DataTable } from '../../ui/data-table';
import { Money } from '../../ui/money';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import type { Auction } from '../auction';
import type { Turn } from '../turn-table';

export function SegmentTotals({ auction, turns }: { auction: Auction; turns: Turn[] }): ReactNode {
  const totals = new Map(
    auction.segments.map(({ id, count }) => [id, { id, count, turns: 0, sales: 0, minor: 0n }]),
  );
  for (const { segment, items, price } of turns) {
    const total = totals.get(segment)!;
    total.turns += 1;
    total.sales += items.length > 0 ? 1 : 0;
    // Every price has exactly the market's decimals.
    total.minor += BigInt(price.replace('.', ''));
  }
  return (
    <Section title="By segment">
      <SearchableList rows={[...totals.values()]} size={10} noun="segments" textOf={({ id }) => id}>
        {(rows) => (
          <DataTable
            label="Totals by segment"
            rows={rows}
            rowKey={(row) => row.id}
            columns={[
              { title: 'Segment', cell: (row) => row.id },
              {
                title: 'Expected',
                right: true,
                wide: true,
                cell: (row) => row.count.toLocaleString(),
              },
              { title: 'Turns', right: true, cell: (row) => row.turns.toLocaleString() },
              { title: 'Sales', right: true, cell: (row) => row.sales.toLocaleString() },
              {
                title: 'Revenue',
                right: true,
                cell: (row) => (
                  <Money amount={formatAmount(row.minor, auction.decimals)} of={auction} />
                ),
              },
            ]}
          />
        )}
      </SearchableList>
    </Section>
  );
}
