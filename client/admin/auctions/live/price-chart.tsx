import { LineChart } from '@mantine/charts';
import { Center, NativeSelect, Select } from '@mantine/core';
import { type ReactNode, useMemo, useState } from 'react';
import { bundleName } from '../../../shared/bundle-name';
import { formatMoney } from '../../../shared/money';
import { api, type Schemas, unwrap } from '../../api/client';
import { CHART_COLORS } from '../../shell/theme';
import { ChartLegend, compactNumber } from '../../ui/chart-legend';
import { Loaded } from '../../ui/loaded';
import { Note } from '../../ui/note';
import { Section } from '../../ui/section';
import type { Auction } from '../auction';
import { useHistory } from '../results/use-history';
import { bundlesIn, keyOf, pricePoints } from './price-series';

const HEIGHT = 250;
const MAX_LINES = 5;

export function PriceChart({ auction }: { auction: Auction }): ReactNode {
  const history = useHistory(auction, 'prices', (params) =>
    unwrap(api.GET('/api/v1/auctions/{id}/prices', { params })),
  );
  const [segment, setSegment] = useState('');
  const segments = auction.segments.map(({ id }) => id);
  return (
    <Section
      title="Prices over time"
      description="What each offer asked for each bundle."
      actions={
        segments.length > 1 && (
          <NativeSelect
            aria-label="Segment"
            size="xs"
            maw={200}
            data={[{ value: '', label: 'All segments' }, ...segments]}
            value={segment}
            onChange={(event) => setSegment(event.currentTarget.value)}
          />
        )
      }
    >
      <Loaded query={history}>
        {(posted) => <Lines auction={auction} posted={posted} segment={segment} />}
      </Loaded>
    </Section>
  );
}

interface LinesProps {
  auction: Auction;
  posted: Schemas['PostedPricesDto'][];
  segment: string;
}

function Lines({ auction, posted, segment }: LinesProps): ReactNode {
  const [chosen, setChosen] = useState<string | null>(null);
  const offers = useMemo(
    () => posted.filter((offer) => !segment || offer.segment === segment),
    [posted, segment],
  );
  const bundles = useMemo(
    () =>
      bundlesIn(offers).map((items) => ({
        value: keyOf(items),
        label: bundleName(items, auction.items),
      })),
    [offers, auction.items],
  );
  const lines = useMemo(() => {
    const one = bundles.filter(({ value }) => value === chosen);
    return one.length > 0 ? one : bundles.slice(0, MAX_LINES);
  }, [bundles, chosen]);
  const points = useMemo(
    () =>
      pricePoints(
        offers,
        lines.map(({ value }) => value),
      ),
    [offers, lines],
  );
  if (lines.length === 0) {
    return (
      <Center h={HEIGHT}>
        <Note>Prices appear with the first offer.</Note>
      </Center>
    );
  }
  const series = lines.map(({ label }, index) => ({
    name: `price${index}`,
    label,
    color: CHART_COLORS[index],
  }));
  return (
    <>
      <LineChart
        h={HEIGHT}
        data={points}
        dataKey="number"
        series={series}
        curveType="linear"
        withDots={points.length <= 40}
        valueFormatter={(price) => formatMoney(price, auction)}
        yAxisProps={{ tickFormatter: compactNumber, width: 44 }}
        xAxisProps={{ minTickGap: 24 }}
        xAxisLabel="Offer"
        lineChartProps={{ title: 'Prices over time', margin: { top: 8, right: 8, bottom: 24 } }}
      />
      <ChartLegend series={series}>
        {bundles.length > MAX_LINES && (
          <Select
            aria-label="Show one bundle"
            placeholder="Show one bundle"
            size="xs"
            ml="auto"
            searchable
            clearable
            clearButtonProps={{ 'aria-label': 'Show the main bundles' }}
            limit={50}
            data={bundles}
            value={chosen}
            onChange={setChosen}
          />
        )}
      </ChartLegend>
    </>
  );
}
