import { Anchor, Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { shareOfBest, type Way } from '../../../shared/practice/welfare';
import { WelfareBars } from '../../../shared/practice/welfare-bars';
import { type Column, DataTable } from '../../ui/data-table';
import { Loaded } from '../../ui/loaded';
import { Money } from '../../ui/money';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import { type Auction, bidderLabel } from '../auction';
import { closedIn, type Rounds, useRounds } from './rounds';

type Round = Rounds['rounds'][number];
type Score = Rounds['scores'][number];

const nameOf = ({ name, playerId }: Score): string => bidderLabel(name, playerId);

const shareColumn = (title: string, way: Way): Column<Round> => ({
  title,
  right: true,
  cell: ({ welfare }) => (welfare && shareOfBest(welfare, way)) ?? '–',
});

const ROUND_COLUMNS: Column<Round>[] = [
  {
    title: 'Round',
    cell: ({ auctionId, round }) => (
      <Anchor component={Link} to={`/auctions/${auctionId}/rounds`} inherit>
        Round {round}
      </Anchor>
    ),
  },
  shareColumn('Reached', 'reached'),
  shareColumn('Policy', 'policy'),
  shareColumn('Price list', 'priceList'),
];

export function RoundsTab({ auction }: { auction: Auction }): ReactNode {
  return (
    <Loaded query={useRounds(auction)}>
      {(all) => (
        <Grid>
          <Grid.Col span={{ base: 12, lg: 7 }}>
            <Stack>
              {closedIn(all) > 0 && (
                <Section title={`Welfare over ${countOf(closedIn(all), 'round')}`}>
                  <WelfareBars welfare={all.welfare} of={auction} ownLabel="These sales" />
                </Section>
              )}
              <Section
                title="Round by round"
                description="Each figure is a share of the best possible. “Run again” keeps the people and their links, and deals new values."
              >
                <DataTable
                  label="Rounds"
                  rows={all.rounds}
                  rowKey={({ round }) => round}
                  columns={ROUND_COLUMNS}
                />
              </Section>
            </Stack>
          </Grid.Col>
          <Grid.Col span={{ base: 12, lg: 5 }}>
            {all.scores.length > 0 && (
              <Section
                title="Gains"
                description="What each person's purchases were worth to them, less the prices."
              >
                <SearchableList rows={all.scores} size={40} noun="bidders" textOf={nameOf}>
                  {(scores) => <ScoreTable auction={auction} scores={scores} />}
                </SearchableList>
              </Section>
            )}
          </Grid.Col>
        </Grid>
      )}
    </Loaded>
  );
}

export function ScoreTable({ auction, scores }: { auction: Auction; scores: Score[] }): ReactNode {
  const columns: Column<Score>[] = [
    { title: 'Bidder', cell: (score) => <bdi className="user-text">{nameOf(score)}</bdi> },
    { title: 'Rounds', right: true, wide: true, cell: ({ rounds }) => rounds },
    { title: 'Gained', right: true, cell: ({ gain }) => <Money amount={gain} of={auction} /> },
    {
      title: 'At best',
      right: true,
      cell: ({ bestGain }) => <Money amount={bestGain} of={auction} />,
    },
  ];
  return (
    <DataTable label="Gains" rows={scores} rowKey={({ playerId }) => playerId} columns={columns} />
  );
}
