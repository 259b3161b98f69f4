import { Grid, SimpleGrid, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { expandGraph } from '../../../src/engine/market/graph';
import { decimalsOf } from '../../../src/engine/market/money';
import type { MarketSpec, SegmentSpec } from '../../../src/engine/market/spec';
import { libraryQuery, sizeOf } from '../samples/sample-sets';
import { DataTable } from '../ui/data-table';
import { InPages } from '../ui/in-pages';
import { Money } from '../ui/money';
import { NameLink } from '../ui/name-link';
import { Section } from '../ui/section';
import { Stat } from '../ui/stat';
import { countOf } from '../ui/wording';
import { MarketWarnings } from './market-warnings';
import type { Market } from './markets';
import { OpeningMenu } from './opening-menu';
import { PriceSettings } from './price-settings';
import { usePolicyTitle } from './use-policy-title';

export function Overview({ market }: { market: Market }): ReactNode {
  const spec = expandGraph(market.spec);
  const { items = [], segments = [], order, parallelTurns = 1, maxUnitsPerBidder } = spec;
  const units = items.reduce((sum, { stock = 1 }) => sum + stock, 0);
  const titleOf = usePolicyTitle();
  return (
    <Stack>
      <MarketWarnings marketId={market.id} />
      <SimpleGrid cols={{ base: 2, md: 4 }}>
        <Stat
          label="For sale"
          value={countOf(units, 'unit')}
          hint={countOf(items.length, 'item')}
        />
        <Stat
          label="Expected"
          value={countOf(market.expectedBidders, 'bidder')}
          hint={order ? 'In a fixed order' : 'In any order'}
        />
        <Stat
          label="Turns"
          value={`${parallelTurns.toLocaleString()} at a time`}
          hint={
            maxUnitsPerBidder
              ? `At most ${countOf(maxUnitsPerBidder, 'unit')} each`
              : 'No cap for a bidder'
          }
        />
        <Stat label="Policy" value={titleOf(market.policy)} />
      </SimpleGrid>
      <Grid>
        <Grid.Col span={{ base: 12, lg: 7 }}>
          <Stack>
            <OpeningMenu id={market.id} spec={spec} />
            <PriceSettings spec={spec} />
          </Stack>
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 5 }}>
          <Stack>
            <Items spec={spec} />
            <Segments segments={segments} />
          </Stack>
        </Grid.Col>
      </Grid>
    </Stack>
  );
}

function Items({ spec }: { spec: MarketSpec }): ReactNode {
  const money = { currency: spec.currency, decimals: decimalsOf(spec) };
  return (
    <Section title="Items">
      <InPages noun="items" rows={spec.items ?? []} size={6}>
        {(rows) => (
          <DataTable
            label="Items for sale"
            rows={rows}
            rowKey={({ id }) => id}
            columns={[
              { title: 'Item', cell: ({ id, name }) => name || id },
              { title: 'Stock', right: true, cell: ({ stock = 1 }) => stock.toLocaleString() },
              {
                title: 'Reserve',
                right: true,
                cell: ({ reserve = 0 }) =>
                  Number(reserve) ? <Money amount={reserve} of={money} /> : 'None',
              },
            ]}
          />
        )}
      </InPages>
    </Section>
  );
}

function Segments({ segments }: { segments: SegmentSpec[] }): ReactNode {
  const { data: library = [] } = useQuery(libraryQuery);
  const samplesOf = ({ values }: SegmentSpec): ReactNode => {
    if (!('sampleSet' in values)) return 'From the graph';
    const set = library.find(({ id }) => id === values.sampleSet);
    if (!set) return null;
    const { version } = values;
    return (
      <NameLink
        to={`/samples/${set.id}${version ? `?version=${version}` : ''}`}
        name={set.name}
        detail={version ? `Held at version ${version}` : sizeOf(set)}
      />
    );
  };
  return (
    <Section title="Segments">
      <InPages noun="segments" rows={segments} size={6}>
        {(rows) => (
          <DataTable
            label="Kinds of bidder"
            rows={rows}
            rowKey={({ id }) => id}
            columns={[
              { title: 'Segment', cell: ({ id }) => id },
              { title: 'Samples', cell: samplesOf },
              { title: 'Bidders', right: true, cell: ({ count }) => count.toLocaleString() },
            ]}
          />
        )}
      </InPages>
    </Section>
  );
}
