import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney } from '../../shared/money';
import { roughDuration } from '../ui/duration';
import { Stat } from '../ui/stat';
import { countOf, formatShare, outOf } from '../ui/wording';
import { type Auction, hasEnded } from './auction';

export function Figures({ auction }: { auction: Auction }): ReactNode {
  const { revenue, sales, turns, unitsSold, unitsInStock } = auction;
  const expected = auction.segments.reduce((sum, { count }) => sum + count, 0);
  const share = (part: number, whole: number) => formatShare(part / (whole || 1));
  const isWalkIn = auction.format === 'walk-in';
  return (
    <SimpleGrid cols={{ base: 2, md: 4 }}>
      <Stat
        label="Revenue"
        value={formatMoney(revenue, auction)}
        hint={`From ${countOf(sales, 'order')}, paid or due`}
      />
      <Stat
        label="Units sold"
        value={outOf(unitsSold, unitsInStock)}
        hint={`${share(unitsSold, unitsInStock)} of the stock`}
      />
      <Stat
        label={isWalkIn ? 'Visits' : 'Turns taken'}
        value={turns.toLocaleString()}
        hint={`${countOf(expected, 'bidder')} expected`}
      />
      {hasEnded(auction) ? (
        <Stat
          label={isWalkIn ? 'Visits with a sale' : 'Bidders who bought'}
          value={share(sales, turns)}
          hint={isWalkIn ? 'A bidder may visit more than once' : 'Of those who had a turn'}
        />
      ) : (
        <Present auction={auction} />
      )}
    </SimpleGrid>
  );
}

function Present({ auction }: { auction: Auction }): ReactNode {
  const { format, offerCount, waiting, meanTurnSeconds } = auction;
  if (format === 'walk-in') {
    const hint =
      waiting > 0 ? `${waiting.toLocaleString()} more waiting` : 'Bidders whose prices are firm';
    return <Stat label="Open offers" value={offerCount.toLocaleString()} hint={hint} />;
  }
  const pace =
    meanTurnSeconds === null
      ? 'No turn has ended yet'
      : `A turn ends about every ${roughDuration(meanTurnSeconds)}`;
  return <Stat label="Waiting" value={waiting.toLocaleString()} hint={pace} />;
}
