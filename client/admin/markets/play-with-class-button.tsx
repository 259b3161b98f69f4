import { Button } from '@mantine/core';
import { IconPresentation } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { makeClassLink } from '../api/class-link';
import { api, unwrap } from '../api/client';
import { useAction } from '../api/use-action';
import type { Market } from './markets';

/** Makes a practice auction that deals values, with a link for the room, and shows the projector. */
export function PlayWithClassButton({ market: { name, spec } }: { market: Market }): ReactNode {
  const navigate = useNavigate();
  const play = useAction(async () => {
    // A draw is priced for those who really came, and nobody gains by scanning first.
    const format = spec.order || spec.graph ? 'queue' : 'draw';
    const body = { market: { ...spec, name }, format, practice: true, assignValues: true } as const;
    const auction = await unwrap(api.POST('/api/v1/auctions', { body }));
    await makeClassLink(auction);
    await navigate(`/projector/${auction.id}`);
  });
  return (
    <Button
      variant="default"
      leftSection={<IconPresentation size={16} aria-hidden />}
      loading={play.isPending}
      onClick={() => play.mutate()}
    >
      Play with a class
    </Button>
  );
}
