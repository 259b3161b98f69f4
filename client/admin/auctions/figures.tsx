import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney } from '../../shared/money';
import { Stat } from '../ui/stat';
import { countOf, formatShare, outOf } from '../ui/wording';
import { type Auction, hasEnded } from './auction';

export function Figures({ auction }: { auction: Auction }): ReactNode {
  const { revenue, sales, turns, unitsSold, unitsInStock, waiting, meanTurnSeconds } = auction;
  const expected = auction.segments.reduce((sum, { count }) => sum + count, 0);
  const share = (part: number, whole: number) => formatShare(part / (whole || 1));
  const pace =
    meanTurnSeconds === null
      ? 'No turn has ended yet'
      : `A turn takes about ${Math.max(1, Math.round(meanTurnSeconds))} s`;
  return (
    <SimpleGrid cols={{ base: 2, md: 4 }}>
      <Stat
        label="Revenue"
        value={formatMoney(revenue, auction)}
        hint={`From ${countOf(sales, 'sale')}`}
      />
      <Stat
        label="Units sold"
        value={outOf(unitsSold, unitsInStock)}
        hint={`${share(unitsSold, unitsInStock)} of the stock`}
      />
      <Stat
        label="Turns taken"
        value={turns.toLocaleString()}
        hint={`${countOf(expected, 'bidder')} expected`}
      />
      {hasEnded(auction) ? (
        <Stat
          label="Bidders who bought"
          value={share(sales, turns)}
          hint="Of those who had a turn"
        />
      ) : (
        <Stat label="Waiting" value={waiting.toLocaleString()} hint={pace} />
      )}
    </SimpleGrid>
  );
}
