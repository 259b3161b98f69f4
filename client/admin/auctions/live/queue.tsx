import { Badge, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Note } from '../../ui/note';
import { Section } from '../../ui/section';
import { type Auction, bidderLabel } from '../auction';
import { Presence } from '../bidder-name';

const SHOWN = 6;

export function Queue({ auction }: { auction: Auction }): ReactNode {
  const { queue, waiting, format } = auction;
  const isWalkIn = format === 'walk-in';
  if (isWalkIn && waiting === 0) return null;
  const head = queue.slice(0, SHOWN);
  return (
    <Section title={isWalkIn ? 'Waiting' : 'Queue'} description={descriptionOf(auction)}>
      {head.length === 0 ? (
        <Note>Nobody is waiting.</Note>
      ) : (
        <ol className="rows">
          {head.map(({ bidderId, bidderName, segment, online, autoBuy }) => (
            <Group key={bidderId} component="li" py={6} gap="xs" wrap="nowrap">
              <Text size="sm" truncate flex={1}>
                {bidderLabel(bidderName, bidderId)}
              </Text>
              {autoBuy ? <Badge>Auto-buy</Badge> : !online && <Presence online={false} />}
              <Text size="sm" c="dimmed" truncate flex="none" maw="30%">
                {segment}
              </Text>
            </Group>
          ))}
        </ol>
      )}
      {waiting > head.length && <Note>And {(waiting - head.length).toLocaleString()} more.</Note>}
    </Section>
  );
}

function descriptionOf({ format, order }: Auction): string | undefined {
  if (format === 'walk-in') return 'They get their prices as soon as there is something to buy.';
  if (format === 'draw') return 'Their turns come in the order that was drawn.';
  if (order === 'random') return 'The next turn is drawn from these.';
}
