import type { ReactNode } from 'react';
import type { RehearsalReport } from '../../../../src/rehearsal/report';
import { formatMoney } from '../../../shared/money';
import { DataTable } from '../../ui/data-table';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import type { Market } from '../markets';

export function BestPriceList({
  report,
  market,
}: {
  report: RehearsalReport;
  market: Market;
}): ReactNode {
  const names = new Map(market.spec.items?.map(({ id, name }) => [id, name]));
  const rows = report.priceList.map((row) => ({ ...row, name: names.get(row.item) || row.item }));
  return (
    <Section
      title="The best price list"
      description="The fixed prices that do best on the same samples. They are what Sibyl has to beat."
    >
      <SearchableList rows={rows} size={8} noun="items" textOf={({ name }) => name}>
        {(shown) => (
          <DataTable
            label="Prices of the best list"
            rows={shown}
            rowKey={({ item }) => item}
            columns={[
              { title: 'Item', cell: ({ name }) => name },
              {
                title: 'For revenue',
                right: true,
                cell: (row) => formatMoney(row.forRevenue, report),
              },
              {
                title: 'For welfare',
                right: true,
                cell: (row) => formatMoney(row.forWelfare, report),
              },
            ]}
          />
        )}
      </SearchableList>
    </Section>
  );
}
