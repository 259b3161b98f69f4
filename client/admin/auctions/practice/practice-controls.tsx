import { Button, type ButtonProps } from '@mantine/core';
import { IconPresentation, IconRepeat } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { about, api, unwrap } from '../../api/client';
import { useAction } from '../../api/use-action';
import { type Auction, hasEnded } from '../auction';
import { useRounds } from './rounds';

export function PracticeControls({ auction }: { auction: Auction }): ReactNode {
  return (
    <>
      <Button
        component={Link}
        to={`/projector/${auction.id}`}
        variant="default"
        leftSection={<IconPresentation size={16} aria-hidden />}
      >
        Projector
      </Button>
      {hasEnded(auction) && <RunAgainButton auction={auction} page="auctions" />}
    </>
  );
}

interface Props extends ButtonProps {
  auction: Auction;
  /** Where to show the next round. */
  page: 'auctions' | 'projector';
}

/** The server makes a next round once, so this also leads to one that is there already. */
export function RunAgainButton({ auction, page, ...button }: Props): ReactNode {
  const navigate = useNavigate();
  const isRunAgain = useRounds(auction).data?.rounds.some(({ round }) => round > auction.round);
  const runAgain = useAction(
    () => unwrap(api.POST('/api/v1/auctions/{id}/next-round', about(auction))),
    { onSuccess: ({ id }) => void navigate(`/${page}/${id}`) },
  );
  return (
    <Button
      {...button}
      leftSection={<IconRepeat size={16} aria-hidden />}
      loading={runAgain.isPending}
      onClick={() => runAgain.mutate()}
    >
      {isRunAgain ? `Go to round ${auction.round + 1}` : 'Run again'}
    </Button>
  );
}
