import { Anchor, Group, Stack } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, Navigate, useParams } from 'react-router';
import { RoleGate } from '../../access/session';
import { ErrorAlert, Loaded } from '../../ui/loaded';
import { type Auction, hasEnded, takesNewBidders, useAuction } from '../auction';
import { JoinCode } from './join-code';
import { Outcome } from './outcome';
import './projector.css';
import { Room } from './room';
import { TeacherControls } from './teacher-controls';

/** For a room to watch. It shows nobody's values, and no price before the round is over. */
export default function ProjectorPage(): ReactNode {
  const query = useAuction(useParams().id!);
  return (
    <main className="projector">
      <Loaded query={query}>
        {(auction) => (
          <>
            <ErrorAlert error={query.error} title="This is out of date" />
            <Round key={auction.id} auction={auction} />
          </>
        )}
      </Loaded>
    </main>
  );
}

function Round({ auction }: { auction: Auction }): ReactNode {
  useDocumentTitle(`Round ${auction.round} · ${auction.name}`);
  if (!auction.assignValues) return <Navigate to={`/auctions/${auction.id}`} replace />;
  return (
    <>
      <Group component="header" justify="space-between" align="center">
        <Stack gap={0} flex="1 1 16rem" miw={0}>
          <h1>{auction.name}</h1>
          <p>
            {`Round ${auction.round} · `}
            <Anchor component={Link} to={`/auctions/${auction.id}`} underline="always" inherit>
              Dashboard
            </Anchor>
          </p>
        </Stack>
        <RoleGate>
          <TeacherControls auction={auction} />
        </RoleGate>
      </Group>
      <div className="projector-columns">
        {auction.status === 'closed' && <Outcome auction={auction} />}
        {auction.status === 'cancelled' && <h2>This round was cancelled</h2>}
        {takesNewBidders(auction) && (
          <RoleGate>
            <JoinCode auction={auction} />
          </RoleGate>
        )}
        {!hasEnded(auction) && <Room auction={auction} />}
      </div>
    </>
  );
}
