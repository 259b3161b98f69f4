import { List } from '@mantine/core';
import type { ReactNode } from 'react';
import { decimalsOf } from '../../../src/engine/market/money';
import type { MarketSpec } from '../../../src/engine/market/spec';
import { bundleName } from '../../shared/bundle-name';
import { formatMoney } from '../../shared/money';
import { DataTable } from '../ui/data-table';
import { InPages } from '../ui/in-pages';
import { Money } from '../ui/money';
import { Section } from '../ui/section';

/** How a market's prices behave, and the seller's own list if there is one. */
export function PriceSettings({ spec }: { spec: MarketSpec }): ReactNode {
  const { items = [], pricing: { step, surcharges = true } = {}, priceList = [] } = spec;
  const money = { currency: spec.currency, decimals: decimalsOf(spec) };
  return (
    <>
      <Section title="Prices">
        <List size="sm" spacing={4}>
          <List.Item>{learningInWords(spec.learning)}</List.Item>
          <List.Item>
            {step === undefined
              ? 'Prices are not rounded.'
              : `Every price is a multiple of ${formatMoney(step, money)}.`}
          </List.Item>
          <List.Item>
            A bundle {surcharges ? 'may cost' : 'never costs'} more than its parts.
          </List.Item>
        </List>
      </Section>
      {priceList.length > 0 && (
        <Section
          title="Your own prices"
          description="They set no price. Rehearsals compare with them."
        >
          <InPages noun="prices" rows={priceList.map((line, at) => ({ ...line, at }))} size={6}>
            {(rows) => (
              <DataTable
                label="Your own price list"
                rows={rows}
                rowKey={({ at }) => at}
                columns={[
                  { title: 'Bundle', cell: (line) => bundleName(line.items, items) },
                  {
                    title: 'Price',
                    right: true,
                    cell: ({ price }) => <Money amount={price} of={money} />,
                  },
                ]}
              />
            )}
          </InPages>
        </Section>
      )}
    </>
  );
}

function learningInWords(learning: MarketSpec['learning']): string {
  if (!learning) return 'Learning is off: the samples stand, whatever bidders choose.';
  const { crowd = true, maxFactor, uncertainty } = learning === true ? {} : learning;
  const what = crowd ? 'the samples and the number of bidders' : 'the samples';
  const most = maxFactor ? `, by a factor of ${maxFactor.toLocaleString()} at most` : '';
  const doubt = uncertainty
    ? ` The doubt about the samples is ${uncertainty.toLocaleString()}.`
    : '';
  return `Learning is on: the sale corrects ${what} as it goes${most}.${doubt}`;
}
