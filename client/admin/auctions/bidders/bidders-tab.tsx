import { Stack } from '@mantine/core';
import { useSessionStorage } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useCan } from '../../access/session';
import { type Auction, hasEnded } from '../auction';
import { Invitations } from './invitations';
import { type IssuedLink, IssuedLinks } from './issued-links';
import { JoinLinks } from './join-links';
import type { LinkKeeper } from './link-actions';

export function BiddersTab({ auction }: { auction: Auction }): ReactNode {
  // The server gives a link only once, so a reload must not lose it.
  const [links, setLinks] = useSessionStorage<IssuedLink[]>({
    key: `links:${auction.id}`,
    defaultValue: [],
    getInitialValueInEffect: false,
  });
  const canInvite = useCan('operator') && !hasEnded(auction);
  const forget = (id: string) => setLinks(links.filter((link) => link.id !== id));
  const keep = (issued: IssuedLink[]) => {
    const ids = new Set(issued.map(({ id }) => id));
    setLinks([...issued, ...links.filter(({ id }) => !ids.has(id))]);
    scrollTo({ top: 0 });
  };
  const keeper: LinkKeeper | undefined = canInvite ? { keep, forget } : undefined;
  return (
    <Stack>
      {canInvite && links.length > 0 && <IssuedLinks auctionName={auction.name} links={links} />}
      <Invitations auction={auction} keeper={keeper} />
      <JoinLinks auction={auction} keeper={keeper} />
    </Stack>
  );
}
