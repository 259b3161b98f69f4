import { Button, Stack } from '@mantine/core';
import { IconPlayerPause, IconPlayerPlay } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { RoleGate } from '../../access/session';
import { about, api, unwrap } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmButton } from '../../forms/confirm-button';
import { Notes } from '../../ui/notes';
import { countOf } from '../../ui/wording';
import { type Auction, hasEnded, isRunning } from '../auction';
import { FORMATS } from '../formats';
import { PracticeControls } from '../practice/practice-controls';
import { FollowUpButton } from './follow-up';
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
              {openingMessage(auction)}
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
            message={closingMessage(auction)}
            confirmLabel="Close for good"
            onConfirm={() => send('close')}
          >
            Close auction
          </ConfirmButton>
        </>
      )}
      {auction.assignValues ? (
        <PracticeControls auction={auction} />
      ) : (
        <FollowUpButton auction={auction} />
      )}
    </RoleGate>
  );
}

function openingMessage({ format, staysOpen, closesAt, waiting }: Auction): string {
  const { onOpening, endsWhen } = FORMATS[format];
  const entered = format === 'draw' ? `It has ${countOf(waiting, 'bidder')} so far. ` : '';
  const ending = staysOpen
    ? `It stays open until ${closesAt ? 'its closing time' : 'you close it'}.`
    : `It closes by itself once the stock is gone or ${endsWhen}.`;
  return `${onOpening} ${entered}The format, the samples, the time to pay and the terms can no longer change. ${ending}`;
}

function closingMessage({ waiting }: Auction): string {
  const unserved = waiting > 0 ? `, ${countOf(waiting, 'waiting bidder')} will get no turn,` : ',';
  return `Orders stand, and can still be paid or voided. Open offers lapse${unserved} and it cannot be opened again.`;
}
