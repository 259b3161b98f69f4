import type { ReactNode } from 'react';
import { DataTable } from '../../ui/data-table';
import { Money } from '../../ui/money';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import type { Auction } from '../auction';
import { totalOf } from '../orders/orders';
import type { Turn } from './turn-table';

export function SegmentTotals({ auction, turns }: { auction: Auction; turns: Turn[] }): ReactNode {
  const totals = new Map(
    auction.segments.map(({ id, count }) => [id, { id, count, turns: 0, sales: [] as Turn[] }]),
  );
  for (const turn of turns) {
    const total = totals.get(turn.segment)!;
    total.turns += 1;
    if (turn.items.length > 0 && turn.payment !== 'void') total.sales.push(turn);
  }
  return (
    <Section title="By segment" description="Void orders are left out.">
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
              {
                title: auction.format === 'walk-in' ? 'Visits' : 'Turns',
                right: true,
                cell: (row) => row.turns.toLocaleString(),
              },
              { title: 'Sales', right: true, cell: (row) => row.sales.length.toLocaleString() },
              {
                title: 'Revenue',
                right: true,
                cell: (row) => <Money amount={totalOf(row.sales, auction)} of={auction} />,
              },
            ]}
          />
        )}
      </SearchableList>
    </Section>
  );
}
