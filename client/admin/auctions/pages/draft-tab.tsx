import { Button, Grid, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { RoleGate } from '../../access/session';
import { Notes } from '../../ui/notes';
import { Section } from '../../ui/section';
import { Steps } from '../../ui/steps';
import { countOf, formatTime } from '../../ui/wording';
import type { Auction } from '../auction';
import { FORMATS } from '../formats';
import { Stock } from '../live/stock';
import { shopQuery } from '../shop/requests';

export function DraftTab({ auction }: { auction: Auction }): ReactNode {
  const { id, segments, waiting, opensAt, closesAt, schedule, format, howToPay, followsId } =
    auction;
  const sellerName = useQuery(shopQuery(id)).data?.seller.name;
  const total = (key: 'count' | 'seats') =>
    segments.reduce((sum, segment) => sum + segment[key], 0);
  const when = (instant: string) =>
    `${formatTime(instant, schedule?.timeZone)} (${schedule?.timeZone})`;
  const times = [
    opensAt && `It opens by itself on ${when(opensAt)}.`,
    closesAt && `It closes on ${when(closesAt)}.`,
  ];
  const carriedOver =
    followsId && total('seats') > 0
      ? ' Those from the earlier auction need their new links, so mail them.'
      : '';
  const link = (tab: string, label: string, isNext = false) => (
    <RoleGate>
      <Button component={Link} to={`/auctions/${id}/${tab}`} variant={isNext ? 'light' : 'default'}>
        {label}
      </Button>
    </RoleGate>
  );
  const steps = [
    {
      title: 'Say who is selling',
      description: sellerName
        ? `Bidders buy from ${sellerName}. Pictures and descriptions help them choose.`
        : 'Give the page that bidders see your name and logo, and pictures of the items.',
      done: Boolean(sellerName),
      action: link('shop', 'Shop page'),
    },
    {
      title: 'Invite your bidders',
      description: `The prices are planned for ${countOf(total('count'), 'bidder')}. You have invited ${total('seats') > 0 ? total('seats').toLocaleString() : 'none yet'}.${carriedOver}`,
      done: total('seats') > 0,
      action: link('bidders', 'Invite', total('seats') === 0),
    },
    {
      title: 'Say how to pay',
      description: howToPay
        ? 'Each buyer is told how to pay, with a reference for their order.'
        : 'Without instructions, buyers are told that they will hear from you.',
      done: howToPay !== null,
      action: link('setup', 'Payment'),
    },
    {
      title: 'Set a time, if you like',
      description:
        times.filter(Boolean).join(' ') ||
        'The auction can open and close by itself, with nobody watching.',
      done: schedule !== null,
      action: link('setup', 'Schedule'),
    },
    {
      title: 'Open the auction',
      description:
        waiting > 0
          ? `${countOf(waiting, 'bidder')} ${format === 'draw' ? 'in the draw so far' : 'waiting for you'}.`
          : FORMATS[format].beforeOpening,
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
