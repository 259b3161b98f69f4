import { Button, Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { RoleGate } from '../../access/session';
import { Notes } from '../../ui/notes';
import { Section } from '../../ui/section';
import { Steps } from '../../ui/steps';
import { countOf, formatTime } from '../../ui/wording';
import type { Auction } from '../auction';
import { Stock } from '../live/stock';

export function DraftTab({ auction }: { auction: Auction }): ReactNode {
  const { id, segments, waiting, opensAt, schedule } = auction;
  const total = (key: 'count' | 'seats') =>
    segments.reduce((sum, segment) => sum + segment[key], 0);
  const link = (tab: string, label: string, isNext = false) => (
    <RoleGate>
      <Button component={Link} to={`/auctions/${id}/${tab}`} variant={isNext ? 'light' : 'default'}>
        {label}
      </Button>
    </RoleGate>
  );
  const steps = [
    {
      title: 'Invite your bidders',
      description: `The prices are planned for ${countOf(total('count'), 'bidder')}. You have invited ${total('seats') > 0 ? total('seats').toLocaleString() : 'none yet'}.`,
      done: total('seats') > 0,
      action: link('bidders', 'Invite', total('seats') === 0),
    },
    {
      title: 'Set a time, if you like',
      description: opensAt
        ? `It opens by itself on ${formatTime(opensAt, schedule?.timeZone)} (${schedule?.timeZone}).`
        : 'The auction can open and close by itself, with nobody watching.',
      done: schedule !== null,
      action: link('setup', 'Schedule'),
    },
    {
      title: 'Open the auction',
      description:
        waiting > 0
          ? `${countOf(waiting, 'bidder')} in the queue, waiting for you.`
          : 'Bidders can join the queue before then. Nothing is sold until it opens.',
      done: false,
    },
  ];
  return (
    <Grid>
      <Grid.Col span={{ base: 12, lg: 8 }}>
        <Stack>
          <Section title="Get ready">
            <Steps steps={steps} />
          </Section>
          <Notes title="Before you open" notes={auction.warnings} />
        </Stack>
      </Grid.Col>
      <Grid.Col span={{ base: 12, lg: 4 }}>
        <Stock auction={auction} />
      </Grid.Col>
    </Grid>
  );
}
