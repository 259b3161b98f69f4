import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCan } from '../../access/session';
import { Notes } from '../../ui/notes';
import { type Auction, hasEnded, isRunning } from '../auction';
import { Invitations } from './invitations';
import { IssuedLinks } from './issued-links';
import { JoinLinks } from './join-links';
import { useLinkKeeper } from './link-keeper';

export function BiddersTab({ auction }: { auction: Auction }): ReactNode {
  const kept = useLinkKeeper(auction.id);
  const keeper = useCan('operator') ? kept : undefined;
  return (
    <Stack>
      {auction.format === 'draw' && isRunning(auction) && (
        <Notes calm notes={['The draw has been made, so nobody else can be invited or join.']} />
      )}
      {keeper && !hasEnded(auction) && keeper.links.length > 0 && (
        <IssuedLinks auctionName={auction.name} links={keeper.links} />
      )}
      <Invitations auction={auction} keeper={keeper} />
      <JoinLinks auction={auction} keeper={keeper} />
    </Stack>
  );
}
