import type { ReactNode } from 'react';
import { shareOfBest } from '../../../shared/practice/welfare';
import { WelfareBars } from '../../../shared/practice/welfare-bars';
import { Loaded } from '../../ui/loaded';
import type { Auction } from '../auction';
import { ScoreTable } from '../practice/round-totals';
import { closedIn, useComparison, useRounds } from '../practice/rounds';

const LEADERS = 5;

export function Outcome({ auction }: { auction: Auction }): ReactNode {
  const comparison = useComparison(auction);
  const all = useRounds(auction).data;
  const played = all ? closedIn(all) : 0;
  return (
    <>
      <section className="projector-card" aria-label="This round">
        <Loaded query={comparison}>
          {({ welfare }) => (
            <>
              <h2>{headline('This round', shareOfBest(welfare, 'reached'))}</h2>
              <WelfareBars welfare={welfare} of={auction} ownLabel="This round" />
            </>
          )}
        </Loaded>
      </section>
      {all && played > 1 && (
        <section className="projector-card" aria-label="All rounds">
          <h2>{headline(`${played} rounds`, shareOfBest(all.welfare, 'reached'))}</h2>
          <WelfareBars welfare={all.welfare} of={auction} ownLabel="All rounds" />
        </section>
      )}
      {all && all.scores.length > 0 && (
        <section className="projector-card" aria-label="Who has gained most">
          <h2>Who has gained most</h2>
          <ScoreTable auction={auction} scores={all.scores.slice(0, LEADERS)} />
        </section>
      )}
    </>
  );
}

const headline = (what: string, share?: string): string =>
  share ? `${what} reached ${share} of the best` : `${what} had nothing to gain`;
