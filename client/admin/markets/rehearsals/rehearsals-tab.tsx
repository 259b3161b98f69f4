import { SimpleGrid } from '@mantine/core';
import { IconChartBar } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { RoleGate } from '../../access/session';
import { type Market, policiesQuery } from '../markets';
import { usePolicyTitle } from '../use-policy-title';
import { DataTable } from '../../ui/data-table';
import { EmptyState } from '../../ui/empty-state';
import { InPages } from '../../ui/in-pages';
import { Loaded } from '../../ui/loaded';
import { NameLink } from '../../ui/name-link';
import { Section } from '../../ui/section';
import { countOf, formatTime } from '../../ui/wording';
import { RehearsalForm } from './rehearsal-form';
import { fetchRehearsals, FORMAT_TITLES, isUnfinished, POLL_MS } from './rehearsals';
import { RehearsalBadge } from './status-badge';

export function RehearsalsTab({ market }: { market: Market }): ReactNode {
  const policies = useQuery(policiesQuery);
  const titleOf = usePolicyTitle();
  const past = useQuery({
    queryKey: ['rehearsals', 'of', market.id],
    queryFn: () => fetchRehearsals(market.id),
    refetchInterval: ({ state }) => (state.data?.some(isUnfinished) ? POLL_MS : false),
  });
  return (
    <SimpleGrid cols={{ base: 1, lg: 2 }} style={{ alignItems: 'start' }}>
      <RoleGate>
        <Section
          title="New rehearsal"
          description="Plays the sale many times on your samples. Nothing is sold."
        >
          <Loaded query={policies}>
            {(all) => <RehearsalForm market={market} policies={all} />}
          </Loaded>
        </Section>
      </RoleGate>
      <Section title="Past rehearsals">
        <Loaded query={past}>
          {(all) =>
            all.length === 0 ? (
              <EmptyState
                icon={IconChartBar}
                title="None yet"
                description="A rehearsal shows what this sale should earn, beside the best price list, and what happens if you have guessed wrong."
              />
            ) : (
              <InPages noun="rehearsals" rows={all} size={8}>
                {(rows) => (
                  <DataTable
                    label="Rehearsals"
                    rows={rows}
                    rowKey={({ id }) => id}
                    columns={[
                      {
                        title: 'Policies',
                        cell: ({ id, policies, runs, format, createdAt }) => (
                          <NameLink
                            to={`/rehearsals/${id}`}
                            name={policies.map(({ kind }) => titleOf(kind)).join(' · ')}
                            detail={[
                              countOf(runs, 'sale'),
                              format && FORMAT_TITLES[format],
                              formatTime(createdAt),
                            ]
                              .filter(Boolean)
                              .join(' · ')}
                          />
                        ),
                      },
                      {
                        title: 'Status',
                        right: true,
                        cell: ({ status }) => <RehearsalBadge status={status} />,
                      },
                    ]}
                  />
                )}
              </InPages>
            )
          }
        </Loaded>
      </Section>
    </SimpleGrid>
  );
}
