import { BarChart } from '@mantine/charts';
import { Group, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { memo, type ReactNode } from 'react';
import { bundleName } from '../../shared/bundle-name';
import { CHART_COLORS } from '../shell/theme';
import { InPages } from '../ui/in-pages';
import { Note } from '../ui/note';
import { formatShare } from '../ui/wording';
import type { Survey } from './sample-sets';

type Histogram = Survey['histograms'][number];

const exact = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 6 });
const brief = new Intl.NumberFormat(undefined, {
  notation: 'compact',
  maximumSignificantDigits: 3,
});

/** What each item or bundle is worth to the bidders, in as many columns as there is room for. */
export const Histograms = memo(function Histograms({ survey }: { survey: Survey }): ReactNode {
  const { histograms, bundleCount } = survey;
  return (
    <Stack>
      <InPages noun="charts" rows={histograms} size={6}>
        {(shown) => (
          <SimpleGrid type="container" cols={{ base: 1, '520px': 2, '900px': 3 }}>
            {shown.map((histogram) => (
              <Chart
                key={JSON.stringify(histogram.items)}
                histogram={histogram}
                isEstimate={survey.random}
              />
            ))}
          </SimpleGrid>
        )}
      </InPages>
      {bundleCount > histograms.length && (
        <Note>
          These are the {histograms.length} most wanted of {bundleCount.toLocaleString()} items and
          bundles.
        </Note>
      )}
    </Stack>
  );
});

function Chart({
  histogram,
  isEstimate,
}: {
  histogram: Histogram;
  isEstimate: boolean;
}): ReactNode {
  const { items, interested, median, from, binWidth, bins, openEnded } = histogram;
  const name = bundleName(items, []);
  const startOf = (bin: number): number => from + bin * binWidth;
  const rangeOf = (bin: number): string =>
    openEnded && bin === bins.length - 1
      ? `${exact.format(startOf(bin))} or more`
      : `${exact.format(startOf(bin))} to under ${exact.format(startOf(bin + 1))}`;
  return (
    <Paper withBorder p="sm" bg="transparent" component="figure" m={0} aria-label={name}>
      <Text size="sm" fw={600} truncate title={name}>
        {name}
      </Text>
      <Group justify="space-between" gap={4} mb="xs" fz="xs" c="dimmed">
        <span>{formatShare(interested, interested < 0.1 ? 1 : 0)} would pay for it</span>
        {interested > 0 && (
          <span>Typically {exact.format(isEstimate ? Number(median.toPrecision(3)) : median)}</span>
        )}
      </Group>
      <BarChart
        h={130}
        data={bins.map((share, bin) => ({ bin, share }))}
        dataKey="bin"
        series={[{ name: 'share', label: 'Of all bidders', color: CHART_COLORS[0] }]}
        withYAxis={false}
        gridAxis="none"
        tickLine="none"
        maxBarWidth={40}
        valueFormatter={(share) => formatShare(share, 1)}
        barProps={{ radius: [3, 3, 0, 0], isAnimationActive: false }}
        barChartProps={{ barCategoryGap: '8%', accessibilityLayer: false }}
        xAxisProps={{ tickFormatter: (bin) => brief.format(startOf(bin)), minTickGap: 24 }}
        tooltipProps={{
          content: ({ label }) =>
            typeof label === 'number' && (
              <Paper withBorder shadow="sm" px="xs" py={4} fz="xs">
                {rangeOf(label)}: <b>{formatShare(bins[label] ?? 0, 1)}</b> of bidders
              </Paper>
            ),
        }}
      />
    </Paper>
  );
}
