import { Group, NativeSelect, Progress, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import type { MarketSpec } from '../../../src/engine/market/spec';
import { bundleName } from '../../shared/bundle-name';
import { api, unwrap } from '../api/client';
import { DataTable } from '../ui/data-table';
import { InPages } from '../ui/in-pages';
import { Loaded } from '../ui/loaded';
import { Money } from '../ui/money';
import { Note } from '../ui/note';
import { Notes } from '../ui/notes';
import { Section } from '../ui/section';
import { formatShare } from '../ui/wording';

export function OpeningMenu({ id, spec }: { id: string; spec: MarketSpec }): ReactNode {
  const { items = [], order } = spec;
  const segments = spec.segments?.map((segment) => segment.id) ?? [];
  const [search, setSearch] = useSearchParams();
  const segment =
    segments.find((each) => each === search.get('segment')) ?? order?.[0] ?? segments[0];
  const menu = useQuery({
    queryKey: ['markets', id, 'menu', segment, spec],
    queryFn: ({ signal }) =>
      unwrap(
        api.GET('/api/v1/markets/{id}/menu', {
          params: { path: { id }, query: { segment } },
          signal,
        }),
      ),
    refetchOnWindowFocus: false,
    // The samples may change while the market does not, so old prices are not kept.
    gcTime: 0,
  });
  return (
    <Section
      title="Opening menu"
      description="The prices for a bidder who comes first. They move as the stock sells."
      actions={
        segments.length > 1 && (
          <NativeSelect
            aria-label="Segment"
            maw={220}
            data={segments}
            value={segment}
            onChange={({ currentTarget }) =>
              setSearch(
                { segment: currentTarget.value },
                { replace: true, preventScrollReset: true },
              )
            }
          />
        )
      }
    >
      <Loaded query={menu}>
        {({ options, quotes, warnings, currency, decimals }) => (
          <>
            <Notes notes={warnings} />
            <InPages key={segment} noun="options" rows={options.toSorted(likeliestFirst)} size={10}>
              {(rows) => (
                <DataTable
                  label="Opening prices"
                  rows={rows}
                  rowKey={(option) => JSON.stringify(option.items)}
                  columns={[
                    {
                      title: 'Bundle',
                      cell: (option) => (
                        <Bundle
                          name={
                            option.items.length > 0 ? bundleName(option.items, items) : 'Walks away'
                          }
                        />
                      ),
                    },
                    {
                      title: 'Price',
                      right: true,
                      cell: (option) =>
                        option.items.length > 0 && (
                          <Money amount={option.price} of={{ currency, decimals }} />
                        ),
                    },
                    { title: 'Chance', right: true, cell: ({ odds }) => <Chance odds={odds} /> },
                  ]}
                />
              )}
            </InPages>
            {quotes && (
              <Note>A bidder may also put together any other bundle and ask its price.</Note>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}

type Odds = { items: string[]; odds: number };

/** Walking away goes last, however likely it is. */
const likeliestFirst = (a: Odds, b: Odds): number =>
  Math.sign(b.items.length) - Math.sign(a.items.length) || b.odds - a.odds;

function Chance({ odds }: { odds: number }): ReactNode {
  return (
    <Group gap="xs" justify="flex-end" wrap="nowrap">
      <Progress value={100 * odds} w={64} size="sm" color="brand.5" visibleFrom="sm" aria-hidden />
      <Text size="sm" w={48}>
        {formatShare(odds, 1)}
      </Text>
    </Group>
  );
}

function Bundle({ name }: { name: string }): ReactNode {
  return (
    <Text size="sm" lineClamp={3} title={name}>
      {name}
    </Text>
  );
}
