import { Button, Card } from '@mantine/core';
import { IconBuildingStore, IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { RoleGate } from '../../access/session';
import { DataTable } from '../../ui/data-table';
import { EmptyState } from '../../ui/empty-state';
import { Loaded } from '../../ui/loaded';
import { NameLink } from '../../ui/name-link';
import { PageHeader } from '../../ui/page-header';
import { SearchableList } from '../../ui/searchable-list';
import { formatTime } from '../../ui/wording';
import { marketsQuery } from '../markets';
import { usePolicyTitle } from '../use-policy-title';

export default function MarketsPage(): ReactNode {
  const markets = useQuery(marketsQuery);
  const titleOf = usePolicyTitle();
  const newMarket = (
    <RoleGate>
      <Button component={Link} to="/markets/new" leftSection={<IconPlus size={16} aria-hidden />}>
        New market
      </Button>
    </RoleGate>
  );
  return (
    <>
      <PageHeader
        title="Markets"
        description="What you sell and to whom. Rehearse a market, then run it as an auction."
      >
        {Boolean(markets.data?.length) && newMarket}
      </PageHeader>
      <Loaded query={markets}>
        {(all) => (
          <Card style={{ gap: 16 }}>
            {all.length === 0 ? (
              <EmptyState
                icon={IconBuildingStore}
                title="No markets yet"
                description="Start from your own samples, or try an example first."
              >
                {newMarket}
              </EmptyState>
            ) : (
              <SearchableList rows={all} size={15} noun="markets" textOf={({ name }) => name}>
                {(rows) => (
                  <DataTable
                    label="Markets"
                    rows={rows}
                    rowKey={({ id }) => id}
                    columns={[
                      {
                        title: 'Name',
                        cell: ({ id, name, policy }) => (
                          <NameLink to={`/markets/${id}`} name={name} detail={titleOf(policy)} />
                        ),
                      },
                      {
                        title: 'Items',
                        right: true,
                        cell: (row) => row.itemCount.toLocaleString(),
                      },
                      {
                        title: 'Bidders',
                        right: true,
                        cell: (row) => row.expectedBidders.toLocaleString(),
                      },
                      {
                        title: 'Changed',
                        right: true,
                        wide: true,
                        cell: (row) => formatTime(row.updatedAt),
                      },
                    ]}
                  />
                )}
              </SearchableList>
            )}
          </Card>
        )}
      </Loaded>
    </>
  );
}
