import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney } from '../../../shared/money';
import { WelfareBars } from '../../../shared/practice/welfare-bars';
import { Loaded } from '../../ui/loaded';
import { Note } from '../../ui/note';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import type { Auction } from '../auction';
import { Choices } from './choices';
import { type Comparison, useComparison } from './rounds';

const TITLE = 'How close to the best';
const PRICES_SHOWN = 8;

/** For an auction that deals values. */
export function RoundComparison({ auction }: { auction: Auction }): ReactNode {
  if (auction.status === 'closed') return <Closed auction={auction} />;
  if (auction.status === 'cancelled') return null;
  return (
    <Section
      title={TITLE}
      description="When the auction closes, this sets it beside the best possible sale to the same bidders."
    />
  );
}

function Closed({ auction }: { auction: Auction }): ReactNode {
  return (
    <Loaded query={useComparison(auction)}>
      {(comparison) => (
        <Stack>
          <Section
            title={TITLE}
            description={`Welfare is what the goods are worth to those who get them, less your reserves. Each bar is for the same ${countOf(comparison.bidders.length, 'bidder')}, in the same order.`}
          >
            <WelfareBars welfare={comparison.welfare} of={auction} />
            <Note>{aboutList(auction, comparison)}</Note>
          </Section>
          <Choices auction={auction} bidders={comparison.bidders} />
        </Stack>
      )}
    </Loaded>
  );
}

function aboutList(auction: Auction, { priceList, revenue }: Comparison): string {
  const money = (amount: string): string => formatMoney(amount, auction);
  const lines = auction.items
    .slice(0, PRICES_SHOWN)
    .map(({ name }, at) => `${name} at ${money(priceList.prices[at])}`);
  if (auction.items.length > PRICES_SHOWN) lines.push('and so on');
  return `The price list was fitted for ${priceList.goal} on the market's samples, and not on these bidders: ${lines.join(', ')}. It would have taken ${money(revenue.priceList)}, and this sale took ${money(revenue.reached)}. One sale is partly luck, so any of the lower three may come out ahead.`;
}
