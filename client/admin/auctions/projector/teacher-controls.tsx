import { Button, Group } from '@mantine/core';
import { IconPlayerPlay } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { about, api, unwrap } from '../../api/client';
import { useAction } from '../../api/use-action';
import { ConfirmButton } from '../../forms/confirm-button';
import { type Auction, hasEnded, isRunning, takesNewBidders } from '../auction';
import { SimulateButton } from '../controls/simulate-button';
import { RunAgainButton } from '../practice/practice-controls';

export function TeacherControls({ auction }: { auction: Auction }): ReactNode {
  const { status, format, waiting, offers } = auction;
  const send = (step: 'open' | 'resume' | 'close') =>
    unwrap(api.POST(`/api/v1/auctions/{id}/${step}`, about(auction)));
  const start = useAction(send);
  const skip = useAction((offerId: string) =>
    unwrap(api.POST('/api/v1/auctions/{id}/skip', { ...about(auction), body: { offerId } })),
  );
  return (
    <Group gap="xs">
      {takesNewBidders(auction) && <SimulateButton auction={auction} />}
      {isRunning(auction) && offers.length === 1 && (
        <Button
          variant="default"
          loading={skip.isPending}
          onClick={() => skip.mutate(offers[0].id)}
        >
          Skip this turn
        </Button>
      )}
      {isRunning(auction) && (
        <ConfirmButton
          variant="default"
          title="End the round now?"
          message="Those who are still waiting get no turn, and count as having bought nothing."
          confirmLabel="End it"
          onConfirm={() => send('close')}
        >
          End the round
        </ConfirmButton>
      )}
      {(status === 'draft' || status === 'paused') && (
        <Button
          size="lg"
          leftSection={<IconPlayerPlay size={18} aria-hidden />}
          disabled={status === 'draft' && format === 'draw' && waiting === 0}
          loading={start.isPending}
          onClick={() => start.mutate(status === 'draft' ? 'open' : 'resume')}
        >
          {status === 'draft' ? 'Start' : 'Resume'}
        </Button>
      )}
      {hasEnded(auction) && <RunAgainButton auction={auction} page="projector" size="lg" />}
    </Group>
  );
}
