import { Anchor, Button, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

import type { AuctionSummary } from '../auctions/auction';
import { marketsQuery } from '../markets/markets';
import { libraryQuery } from '../samples/sample-sets';
import { Section } from '../ui/section';
import { Steps } from '../ui/steps';

/** Leads from a spreadsheet to an open auction, and goes once a real one has opened. */
export function FirstSale({ draft }: { draft?: AuctionSummary }): ReactNode {
  const hasSamples = Boolean(useQuery(libraryQuery).data?.length);
  const hasMarket = Boolean(useQuery(marketsQuery).data?.length);

  const all = [
    {
      title: 'Say what people would pay',
      description:
        "Past bids are best. With none, last time's prices and how many sold will do, or your own guesses.",
      done: hasSamples,
      link: { to: '/samples/new', children: 'Upload a spreadsheet' },
      otherWays: [
        { to: '/markets/prices', children: "I have last time's prices" },
        { to: '/samples/build', children: 'Describe bidders' },
      ],
    },
    {
      title: 'Say what you sell',
      description:
        'Your items, their stock, the least you would take, and how many bidders you expect. Then rehearse it to see what it may earn.',
      done: hasMarket,
      link: { to: '/markets/new', children: 'Make a market' },
    },
    {
      title: 'Set up the auction',
      description:
        'Choose a queue, a draw or a walk-in sale, say how buyers pay, and add your name and pictures. A practice auction lets you try it with simulated bidders.',
      done: draft !== undefined,
      link: { to: '/auctions/new', children: 'Make an auction' },
    },
    {
      title: 'Invite bidders and open',
      description:
        'Each bidder gets a link, by mail or from you. They see a menu of prices, and buy or walk away.',
      done: false,
      link: draft && { to: `/auctions/${draft.id}`, children: 'Go to your draft' },
    },
  ];
  const next = all.findLastIndex(({ done }) => done) + 1;
  const steps = all.map(({ link, otherWays = [], ...step }, index) => ({
    ...step,
    action: link && (
      <Stack gap="xs" w={210}>
        <Button component={Link} variant={index === next ? 'filled' : 'default'} {...link} />
        {otherWays.map((way) => (
          <Button key={way.to} component={Link} variant="default" {...way} />
        ))}
      </Stack>
    ),
  }));
  return (
    <Section
      title="Your first sale, in four steps"
      description={
        <>
          Only looking around?{' '}
          <Anchor component={Link} to="/markets/new" underline="always" inherit>
            Start from an example
          </Anchor>
          .
        </>
      }
    >
      <Steps steps={steps} />
    </Section>
  );
}
