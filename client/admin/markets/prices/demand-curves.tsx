import { AreaChart } from '@mantine/charts';
import { Paper, SimpleGrid, Text } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import {
  demandOf,
  type LastSale,
  type LineDemand,
  shareWhoPay,
} from '../../../../src/engine/market/last-sale';
import { bundleName } from '../../../shared/bundle-name';
import { CHART_COLORS } from '../../shell/theme';
import { InPages } from '../../ui/in-pages';
import { formatShare } from '../../ui/wording';

/** The axis ends at so many times last time's price, whatever the assumptions, so the curve moves. */
const REACH = 3;
const POINTS = 60;
const brief = new Intl.NumberFormat(undefined, {
  notation: 'compact',
  maximumSignificantDigits: 3,
});
const exact = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 12 });
const rough = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 2 });

/** For each line, the share of those who came for it who would pay each price. */
export const DemandCurves = memo(function DemandCurves({ sale }: { sale: LastSale }): ReactNode {
  return (
    <InPages noun="charts" rows={demandOf(sale)} size={6}>
      {(shown) => (
        <SimpleGrid type="container" cols={{ base: 1, '520px': 2, '800px': 3 }}>
          {shown.map((line, at) => (
            <Curve key={at} line={line} spread={sale.spread} />
          ))}
        </SimpleGrid>
      )}
    </InPages>
  );
});

function Curve({ line, spread }: { line: LineDemand; spread: number }): ReactNode {
  const name = bundleName(line.items, []);
  const shareAt = (price: number): number => shareWhoPay(line, spread, price);
  const inWords = (share: number): string => formatShare(share, share < 0.1 ? 1 : 0);
  const data = Array.from({ length: POINTS + 1 }, (_, at) => {
    const price = (line.price * REACH * at) / POINTS;
    return { price, share: shareAt(price) };
  });
  return (
    <Paper withBorder p="sm" bg="transparent" component="figure" m={0} aria-label={name}>
      <Text size="sm" fw={600} truncate title={name}>
        {name}
      </Text>
      <Text size="xs" c="dimmed" mb="xs">
        {inWords(line.share)} would pay {exact.format(line.price)} · Typically{' '}
        {rough.format(line.median)}
      </Text>
      <AreaChart
        h={140}
        data={data}
        dataKey="price"
        series={[{ name: 'share', color: CHART_COLORS[0] }]}
        withDots={false}
        tickLine="none"
        referenceLines={[
          { x: line.price, label: 'Last time', color: 'dimmed', labelPosition: 'insideTopLeft' },
        ]}
        areaProps={{ isAnimationActive: false }}
        areaChartProps={{ accessibilityLayer: false, margin: { top: 6, right: 14 } }}
        xAxisProps={{
          type: 'number',
          domain: [0, line.price * REACH],
          ticks: Array.from({ length: REACH + 1 }, (_, times) => times * line.price),
          tickFormatter: (price) => brief.format(price),
        }}
        yAxisProps={{
          domain: [0, 1],
          ticks: [0, 0.5, 1],
          width: 44,
          tickFormatter: (share) => formatShare(share),
        }}
        tooltipProps={{
          content: ({ label }) =>
            typeof label === 'number' && (
              <Paper withBorder shadow="sm" px="xs" py={4} fz="xs">
                <b>{inWords(shareAt(label))}</b> would pay {exact.format(label)}
              </Paper>
            ),
        }}
      />
    </Paper>
  );
}
