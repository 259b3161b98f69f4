import { Button, Card, Progress, Stack } from '@mantine/core';
import { IconGavel, IconPlayerStop } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { RoleGate } from '../../access/session';
import { about, api, unwrap } from '../../api/client';
import { useAction } from '../../api/use-action';
import { type Market, marketQuery } from '../markets';
import { EmptyState } from '../../ui/empty-state';
import { ErrorAlert, Loaded } from '../../ui/loaded';
import { Notes } from '../../ui/notes';
import { PageHeader } from '../../ui/page-header';
import { Section } from '../../ui/section';
import { countOf, formatShare, formatTime } from '../../ui/wording';
import { fetchRehearsal, isUnfinished, POLL_MS, type Rehearsal } from './rehearsals';
import { Report } from './report';
import { RehearsalBadge } from './status-badge';

export default function RehearsalPage(): ReactNode {
  const { id = '' } = useParams();
  const rehearsal = useQuery({
    queryKey: ['rehearsals', id],
    queryFn: () => fetchRehearsal(id),
    refetchInterval: ({ state }) => (state.data && isUnfinished(state.data) ? POLL_MS : false),
  });
  return <Loaded query={rehearsal}>{(data) => <WithMarket rehearsal={data} />}</Loaded>;
}

function WithMarket({ rehearsal }: { rehearsal: Rehearsal }): ReactNode {
  const query = useQuery(marketQuery(rehearsal.marketId));
  return (
    <Loaded query={query}>{(market) => <Details rehearsal={rehearsal} market={market} />}</Loaded>
  );
}

function Details({ rehearsal, market }: { rehearsal: Rehearsal; market: Market }): ReactNode {
  const { status, runs, holdout, createdAt, reports, error, outdated } = rehearsal;
  const back = `/markets/${market.id}/rehearsals`;
  const bidders = holdout
    ? `with ${formatShare(holdout)} of the samples held out as unseen bidders`
    : 'with bidders drawn from the samples';
  return (
    <>
      <PageHeader
        title="Rehearsal"
        back={{ to: back, label: market.name }}
        badge={<RehearsalBadge status={status} />}
        description={`${countOf(runs, 'simulated sale')}, ${bidders} · ${formatTime(createdAt)}`}
      >
        {status === 'failed' && (
          <Button component={Link} to={back} variant="default">
            Set up another
          </Button>
        )}
        {status === 'done' && (
          <RoleGate>
            <Button
              component={Link}
              to={`/auctions/new?market=${market.id}`}
              leftSection={<IconGavel size={16} aria-hidden />}
            >
              Start an auction
            </Button>
          </RoleGate>
        )}
      </PageHeader>
      <Stack>
        {outdated && (
          <Notes notes={['The market or its samples have changed since this rehearsal.']} />
        )}
        {isUnfinished(rehearsal) && <Running rehearsal={rehearsal} />}
        {error && <ErrorAlert error={new Error(error)} title="The rehearsal could not finish" />}
        {status === 'cancelled' && (
          <Card>
            <EmptyState icon={IconPlayerStop} title="This rehearsal was cancelled">
              <Button component={Link} to={back} variant="default">
                Set up another
              </Button>
            </EmptyState>
          </Card>
        )}
        {reports && <Report reports={reports} market={market} />}
      </Stack>
    </>
  );
}

function Running({
  rehearsal: { id, status, progress, runs },
}: {
  rehearsal: Rehearsal;
}): ReactNode {
  const cancel = useAction(() => unwrap(api.POST('/api/v1/rehearsals/{id}/cancel', about({ id }))));
  const done = `${Math.round(progress * runs).toLocaleString()} of ${countOf(runs, 'sale')} played`;
  return (
    <Section
      title={
        status === 'queued'
          ? 'Waiting for its turn'
          : progress > 0
            ? done
            : 'Working out the first prices'
      }
      description="It carries on if you leave this page."
      actions={
        <RoleGate>
          <Button variant="default" loading={cancel.isPending} onClick={() => cancel.mutate()}>
            Cancel
          </Button>
        </RoleGate>
      }
    >
      <Progress
        aria-label="Progress"
        size="lg"
        animated
        value={Math.max(2, 100 * progress)}
        transitionDuration={POLL_MS}
      />
    </Section>
  );
}
