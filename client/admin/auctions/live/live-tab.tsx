import { Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Note } from '../../ui/note';
import { Notes } from '../../ui/notes';
import { Section } from '../../ui/section';
import { type Auction, isRunning } from '../auction';
import { Figures } from '../figures';
import { Learnt } from '../learnt';
import { TurnTable } from '../results/turn-table';
import { Offers } from './offers';
import { PriceChart } from './price-chart';
import { Queue } from './queue';
import { Stock } from './stock';

export function LiveTab({ auction }: { auction: Auction }): ReactNode {
  const turn = auction.format === 'walk-in' ? 'visit' : 'turn';
  return (
    <Stack>
      <Figures auction={auction} />
      <Grid>
        <Grid.Col span={{ base: 12, lg: 4 }} order={{ lg: 2 }}>
          <Stack>
            {isRunning(auction) && <Offers auction={auction} />}
            <Stock auction={auction} />
            {isRunning(auction) && <Queue auction={auction} />}
          </Stack>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 8 }}>
          <Stack>
            <PriceChart auction={auction} />
            <Learnt auction={auction} />
            <Notes calm title="About these prices" notes={auction.warnings} />
            <Section title={`Latest ${turn}s`}>
              {auction.recent.length > 0 ? (
                <TurnTable auction={auction} turns={auction.recent.slice(0, 8)} />
              ) : (
                <Note>Each {turn} appears here as it ends.</Note>
              )}
            </Section>
          </Stack>
        </Grid.Col>
      </Grid>
    </Stack>
  );
}
