import { Button, Stack } from '@mantine/core';
import { IconPlayerPause, IconPlayerPlay } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { RoleGate } from '../access/session';
import { about, api, unwrap } from '../api/client';
import { useAction } from '../api/use-action';
import { ConfirmButton } from '../forms/confirm-button';
import { Notes } from '../ui/notes';
import { countOf } from '../ui/wording';
import { type Auction, hasEnded, isRunning } from './auction';

import { SimulateButton } from './simulate-button';

const PLAY = <IconPlayerPlay size={16} aria-hidden />;
const PAUSE = <IconPlayerPause size={16} aria-hidden />;

/** The steps that the auction can take from where it stands. */
export function Controls({ auction }: { auction: Auction }): ReactNode {
  const send = (step: 'open' | 'pause' | 'resume' | 'close') =>
    unwrap(api.POST(`/api/v1/auctions/{id}/${step}`, about(auction)));
  const action = useAction(send);
  const isPaused = auction.status === 'paused';
  return (
    <RoleGate>
      {auction.practice && !hasEnded(auction) && <SimulateButton auction={auction} />}
      {auction.status === 'draft' && (
        <ConfirmButton
          leftSection={PLAY}
          title="Open the auction now?"
          message={
            <Stack>
              Bidders in the queue get their offers at once, and every purchase is final. The items,
              the samples and the rules can no longer change. It closes by itself once the stock is
              gone or everyone invited has had a turn.
              <Notes title="Before you open" notes={auction.warnings} />
            </Stack>
          }
          confirmLabel="Open now"
          onConfirm={() => send('open')}
        >
          Open auction
        </ConfirmButton>
      )}
      {isRunning(auction) && (
        <>
          <Button
            variant={isPaused ? 'filled' : 'default'}
            leftSection={isPaused ? PLAY : PAUSE}
            loading={action.isPending}
            onClick={() => action.mutate(isPaused ? 'resume' : 'pause')}
          >
            {isPaused ? 'Resume' : 'Pause'}
          </Button>
          <ConfirmButton
            variant="default"
            title="Close the auction?"
            message={`Sales so far stand. Open offers lapse, ${countOf(auction.waiting, 'waiting bidder')} will get no turn, and it cannot be opened again.`}
            confirmLabel="Close for good"
            onConfirm={() => send('close')}
          >
            Close auction
          </ConfirmButton>
        </>
      )}
    </RoleGate>
  );
}
