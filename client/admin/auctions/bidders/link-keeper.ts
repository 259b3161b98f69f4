import { useSessionStorage } from '@mantine/hooks';
import type { Schemas } from '../../api/client';
import { countOf } from '../../ui/wording';
import { bidderLabel } from '../auction';

/** An invitation or a join link, while its address is known. */
export interface IssuedLink {
  id: string;
  name: string;
  email?: string | null;
  segment: string;
  url: string;
  /** A further link for someone who was on an earlier list. */
  wasInvited?: boolean;
}

export interface LinkKeeper {
  links: IssuedLink[];
  keep: (links: IssuedLink[]) => void;
  forget: (id: string) => void;
  /** After a person's details are corrected or erased. */
  relabel: (person: Person) => void;
}

type Person = Pick<Schemas['InvitationDto'], 'bidderId' | 'name' | 'email'>;

export const personLabel = ({ bidderId, name, email }: Person): string =>
  bidderLabel(name ?? email, bidderId);

const labelsOf = (person: Person) => ({ name: personLabel(person), email: person.email });

export const linkOfInvitation = (issued: Schemas['IssuedInvitationDto']): IssuedLink => ({
  id: issued.bidderId,
  ...labelsOf(issued),
  segment: issued.segment,
  url: issued.url,
});

export const linkOfJoinLink = ({
  id,
  cap,
  segment,
  url,
}: Schemas['IssuedJoinLinkDto']): IssuedLink => ({
  id,
  name: `Anyone, up to ${countOf(cap, 'bidder')}`,
  segment,
  url,
});

/** The server gives a link only once, so a reload must not lose it. */
export function useLinkKeeper(auctionId: string): LinkKeeper {
  const [links, setLinks] = useSessionStorage<IssuedLink[]>({
    key: `links:${auctionId}`,
    defaultValue: [],
    getInitialValueInEffect: false,
  });
  return {
    links,
    keep(issued) {
      const ids = new Set(issued.map(({ id }) => id));
      setLinks((kept) => [...issued, ...kept.filter(({ id }) => !ids.has(id))]);
      scrollTo({ top: 0 });
    },
    forget: (id) => setLinks((kept) => kept.filter((link) => link.id !== id)),
    relabel: (person) =>
      setLinks((kept) =>
        kept.map((link) => (link.id === person.bidderId ? { ...link, ...labelsOf(person) } : link)),
      ),
  };
}
