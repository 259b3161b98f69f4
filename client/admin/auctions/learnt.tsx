import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { describeLearnt } from '../../../src/engine/learning/wording';
import { RoleGate } from '../access/session';
import { SaveFromAuction } from '../samples/save-from-auction';
import { Note } from '../ui/note';
import { Section } from '../ui/section';
import { countOf } from '../ui/wording';
import { type Auction, hasEnded } from './auction';

/** Nothing, for a market that does not learn. */
export function Learnt({ auction }: { auction: Auction }): ReactNode {
  const { learnt, items, status } = auction;
  if (!learnt) return null;
  const nameOf = (id: string): string => items.find((item) => item.id === id)?.name ?? id;
  const hasAnswers = learnt.answers > 0;
  const silence =
    auction.format === 'walk-in'
      ? 'A first visit with no purchase counts as a no.'
      : 'A turn that ran out says nothing.';
  return (
    <Section
      title="What has been learnt"
      description={hasAnswers && `From ${countOf(learnt.answers, 'choice')}. ${silence}`}
      actions={
        status === 'closed' &&
        hasAnswers && (
          <RoleGate>
            <SaveFromAuction source="corrected" auctionId={auction.id} name={auction.name} />
          </RoleGate>
        )
      }
    >
      {hasAnswers ? (
        <Stack gap="xs">
          {describeLearnt(learnt, nameOf).map(({ text, range }, at) => (
            <div key={at}>
              <Text fw={500}>{text}</Text>
              <Note>{range}</Note>
            </div>
          ))}
        </Stack>
      ) : (
        <Note>Nobody has chosen yet, so prices rest on your samples as they are.</Note>
      )}
      {!auction.closesAt && !hasEnded(auction) && (
        <Note>With a closing time, it would also learn how many bidders are still to come.</Note>
      )}
    </Section>
  );
}
