import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Note } from '../../ui/note';
import { Section } from '../../ui/section';
import { type Auction, bidderLabel } from '../auction';

const SHOWN = 6;

export function Queue({ auction: { queue, waiting, order } }: { auction: Auction }): ReactNode {
  const head = queue.slice(0, SHOWN);
  return (
    <Section title="Queue" description={order === 'random' && 'The next turn is drawn from these.'}>
      {head.length === 0 ? (
        <Note>Nobody is waiting.</Note>
      ) : (
        <ol className="rows">
          {head.map(({ bidderId, bidderName, segment }) => (
            <Group key={bidderId} component="li" py={6} justify="space-between" wrap="nowrap">
              <Text size="sm" truncate>
                {bidderLabel(bidderName, bidderId)}
              </Text>
              <Text size="sm" c="dimmed" truncate flex="none" maw="45%">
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
