import { Stack } from '@mantine/core';
import type { Dispatch, ReactNode, SetStateAction } from 'react';
import { useCan } from '../../access/session';
import { type Auction, hasEnded } from '../auction';
import { Invitations } from './invitations';
import { type IssuedLink, IssuedLinks } from './issued-links';
import { JoinLinks } from './join-links';
import type { LinkKeeper } from './link-actions';

interface Props {
  auction: Auction;
  links: IssuedLink[];
  onLinks: Dispatch<SetStateAction<IssuedLink[]>>;
}

export function BiddersTab({ auction, links, onLinks }: Props): ReactNode {
  const canInvite = useCan('operator') && !hasEnded(auction);
  const forget = (id: string) => onLinks((old) => old.filter((link) => link.id !== id));
  const keep = (issued: IssuedLink[]) => {
    const ids = new Set(issued.map(({ id }) => id));
    onLinks((old) => [...issued, ...old.filter(({ id }) => !ids.has(id))]);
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
