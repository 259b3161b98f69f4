import { Badge, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { bundleName } from '../../../shared/bundle-name';
import { formatMoney } from '../../../shared/money';
import { type Column, DataTable } from '../../ui/data-table';
import { Detail } from '../../ui/detail';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { outOf } from '../../ui/wording';
import { type Auction, bidderLabel } from '../auction';
import { BidderName } from '../bidder-name';
import type { Comparison } from './rounds';

type Row = Comparison['bidders'][number];

const choseBest = ({ bought, best }: Row): boolean => best?.gain === bought.gain;

export function Choices({ auction, bidders }: { auction: Auction; bidders: Row[] }): ReactNode {
  const money = (amount: string): string => formatMoney(amount, auction);
  const bundle = (onPhone: string, items: string[], detail: string): ReactNode => (
    <div className="user-text">
      <Text size="sm">
        <Text span inherit c="dimmed" hiddenFrom="sm">
          {`${onPhone}: `}
        </Text>
        {bundleName(items, auction.items)}
      </Text>
      {items.length > 0 && <Detail>{detail}</Detail>}
    </div>
  );
  const deal = (onPhone: string, { items, value, price, gain }: Row['bought']): ReactNode =>
    bundle(onPhone, items, `Worth ${money(value)} at ${money(price)}: a gain of ${money(gain)}`);
  const columns: Column<Row>[] = [
    {
      title: 'Bidder',
      phone: 'fill',
      cell: (row) => <BidderName {...row} bidderName={row.name} />,
    },
    {
      title: 'Bought',
      phone: 'line',
      cell: ({ bought, best }) => (best ? deal('Bought', bought) : <Detail>Had no turn</Detail>),
    },
    {
      title: 'Their best choice',
      phone: 'line',
      cell: (row) =>
        choseBest(row) ? (
          <Badge color="green">Chose best</Badge>
        ) : (
          row.best && deal('Best choice', row.best)
        ),
    },
    {
      title: 'The prophet gives them',
      phone: 'line',
      cell: ({ prophet }) => bundle('Prophet', prophet.items, `Worth ${money(prophet.value)}`),
    },
  ];
  const served = bidders.filter(({ best }) => best);
  return (
    <Section
      title="Each bidder's choice"
      description={`Of those who had a turn, ${outOf(served.filter(choseBest).length, served.length)} took the best deal on the menu that they saw.`}
    >
      <SearchableList
        rows={bidders}
        size={40}
        noun="bidders"
        textOf={({ name, bidderId, segment }) => `${bidderLabel(name, bidderId)} ${segment}`}
      >
        {(rows) => (
          <DataTable label="Choices" {...{ rows, columns }} rowKey={({ bidderId }) => bidderId} />
        )}
      </SearchableList>
    </Section>
  );
}
