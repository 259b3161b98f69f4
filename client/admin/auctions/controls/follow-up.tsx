import { Alert, Anchor, Stack } from '@mantine/core';
import { IconArrowForward } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { about, api, unwrap } from '../../api/client';
import { ConfirmButton } from '../../forms/confirm-button';
import { Notes } from '../../ui/notes';
import { countOf } from '../../ui/wording';
import type { Auction } from '../auction';
import { useOrderTotals } from '../orders/orders';

export function FollowUpButton({ auction }: { auction: Auction }): ReactNode {
  const navigate = useNavigate();
  const { status, followUpId, unitsInStock, unitsSold } = auction;
  const left = unitsInStock - unitsSold;
  if (status !== 'closed' || followUpId || left === 0) return null;
  const make = async () => {
    const { id } = await unwrap(api.POST('/api/v1/auctions/{id}/follow-up', about(auction)));
    await navigate(`/auctions/${id}`);
  };
  return (
    <ConfirmButton
      leftSection={<IconArrowForward size={16} aria-hidden />}
      title="Sell what is left?"
      message={
        <Stack>
          You get a draft with the {countOf(left, 'unsold unit')}, the same rules and whatever this
          sale has learnt. Those who did not buy are invited, and are mailed only when you say so.
          <DueWarning auction={auction} />
        </Stack>
      }
      confirmLabel="Make the draft"
      onConfirm={make}
    >
      Sell what is left
    </ConfirmButton>
  );
}

function DueWarning({ auction }: { auction: Auction }): ReactNode {
  const due = useOrderTotals(auction.id).data?.due.count;
  const warning = `You are still owed for ${countOf(due ?? 0, 'order')}. Units that come back later do not move to the new auction, unless you add them to its stock.`;
  return <Notes notes={due ? [warning] : []} />;
}

export function FollowUpLinks({ auction }: { auction: Auction }): ReactNode {
  const note = (id: string | null, lead: string, name: string) =>
    id && (
      <Alert role="note" color="gray" py="xs" icon={<IconArrowForward aria-hidden />}>
        {lead}{' '}
        <Anchor component={Link} to={`/auctions/${id}`} underline="always" inherit>
          {name}
        </Anchor>
        .
      </Alert>
    );
  return (
    <>
      {note(auction.followsId, 'This sells what was left of', 'an earlier auction')}
      {note(auction.followUpId, 'What was left went to', 'a follow-up auction')}
    </>
  );
}
