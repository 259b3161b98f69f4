import { Badge, Button, Card, Stack } from '@mantine/core';
import { IconAdjustments, IconChartHistogram, IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode } from 'react';
import { Link } from 'react-router';
import { RoleGate } from '../access/session';
import { DataTable } from '../ui/data-table';
import { EmptyState } from '../ui/empty-state';
import { Loaded } from '../ui/loaded';
import { NameLink } from '../ui/name-link';
import { PageHeader } from '../ui/page-header';
import { SearchableList } from '../ui/searchable-list';
import { formatTime } from '../ui/wording';
import { libraryQuery, type SampleSetSummary, sizeOf } from './sample-sets';

export default function LibraryPage(): ReactNode {
  const library = useQuery(libraryQuery);
  return (
    <>
      <PageHeader
        title="Samples"
        description="What each kind of bidder will pay. Every price is worked out from these."
      >
        {Boolean(library.data?.length) && <WaysToAdd />}
      </PageHeader>
      <Loaded query={library}>
        {(sets) => (
          <Card>
            {sets.length > 0 ? (
              <Library sets={sets} />
            ) : (
              <EmptyState
                icon={IconChartHistogram}
                title="No samples yet"
                description="Upload a spreadsheet of past bids or survey answers. If you have none, start from last time's prices, or describe what you expect bidders to pay."
              >
                <WaysToAdd />
              </EmptyState>
            )}
          </Card>
        )}
      </Loaded>
    </>
  );
}

function WaysToAdd(): ReactNode {
  return (
    <RoleGate>
      <Button component={Link} to="/markets/prices" variant="default">
        I have last time's prices
      </Button>
      <Button
        component={Link}
        to="/samples/build"
        variant="default"
        leftSection={<IconAdjustments size={16} aria-hidden />}
      >
        Describe bidders
      </Button>
      <Button component={Link} to="/samples/new" leftSection={<IconUpload size={16} aria-hidden />}>
        Upload a file
      </Button>
    </RoleGate>
  );
}

function Library({ sets }: { sets: SampleSetSummary[] }): ReactNode {
  return (
    <Stack>
      <SearchableList rows={sets} size={15} noun="sample sets" textOf={({ name }) => name}>
        {(rows) => (
          <DataTable
            label="Sample sets"
            rows={rows}
            rowKey={({ id }) => id}
            columns={[
              {
                title: 'Name',
                cell: ({ id, name, source }) => (
                  <NameLink to={`/samples/${id}`} name={name} detail={source} />
                ),
              },
              { title: 'Holds', cell: sizeOf },
              {
                title: 'Version',
                wide: true,
                cell: ({ version }) => <Badge color="gray">v{version}</Badge>,
              },
              { title: 'Saved', wide: true, right: true, cell: (set) => formatTime(set.createdAt) },
            ]}
          />
        )}
      </SearchableList>
    </Stack>
  );
}
