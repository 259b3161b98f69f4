import { LineChart } from '@mantine/charts';
import { NativeSelect, SimpleGrid, Stack, Text, VisuallyHidden } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { goalOf } from '../../../../src/rehearsal/play/goal';
import type { WhatIfCase, WhatIfFigures } from '../../../../src/rehearsal/report';
import { ChartLegend, compactNumber } from '../../ui/chart-legend';
import { Note } from '../../ui/note';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import { type Contender, formatMean } from './contenders';
import { PolicySelect } from './policy-select';

const SERIES: { name: keyof WhatIfFigures; label: string; color: string }[] = [
  { name: 'learning', label: 'With learning', color: 'brand.5' },
  { name: 'withoutLearning', label: 'Without learning', color: 'yellow.6' },
  { name: 'bestPriceList', label: 'Best price list', color: 'gray.5' },
  { name: 'ownPriceList', label: 'Your price list', color: 'green.5' },
];

/** Nothing, unless the rehearsal was asked this. */
export function WhatIf({ policies }: { policies: Contender[] }): ReactNode {
  const [chosen, setChosen] = useState(0);
  const { report } = policies[chosen];
  const [shown, setShown] = useState<'revenue' | 'welfare'>();
  if (!report.whatIf) return null;
  const goal = shown ?? goalOf(report.policy.spec);
  const { runs, values, crowd } = report.whatIf;
  const series = SERIES.filter(({ name }) => name in values[0][goal]);
  const format = (amount: number): string => formatMean(amount, report);

  const chart = (title: string, cases: WhatIfCase[]): ReactNode => (
    <Stack gap="xs" miw={0}>
      <Text size="sm" fw={500}>
        {title}
      </Text>
      <LineChart
        h={220}
        data={cases.map((each) => ({
          factor: `× ${each.factor.toLocaleString()}`,
          ...Object.fromEntries(series.map(({ name }) => [name, each[goal][name]!.mean])),
        }))}
        dataKey="factor"
        series={series}
        curveType="linear"
        valueFormatter={format}
        yAxisProps={{ tickFormatter: compactNumber, width: 44 }}
        xAxisProps={{ interval: 0, padding: { left: 12, right: 16 } }}
        lineChartProps={{ title, margin: { top: 8 } }}
      />
      <VisuallyHidden component="ul">
        {cases.map((each) => (
          <li key={each.factor}>
            {each.factor} times the guess:{' '}
            {series
              .map(({ name, label }) => `${label} ${format(each[goal][name]!.mean)}`)
              .join(', ')}
          </li>
        ))}
      </VisuallyHidden>
    </Stack>
  );

  return (
    <Section
      title="What if I am wrong?"
      description="The same sale, when the truth is from half to twice your guess."
      actions={
        <>
          <PolicySelect
            label="Policy to show"
            policies={policies}
            value={chosen}
            onChange={setChosen}
          />
          <NativeSelect
            aria-label="Figure to show"
            data={[
              { value: 'revenue', label: 'Revenue' },
              { value: 'welfare', label: 'Welfare' },
            ]}
            value={goal}
            onChange={(event) => setShown(event.currentTarget.value as typeof goal)}
          />
        </>
      }
    >
      <SimpleGrid cols={{ base: 1, md: 2 }} pos="relative">
        {chart('What bidders would pay, over your samples', values)}
        {chart('How many come, over the number you expect', crowd)}
      </SimpleGrid>
      <ChartLegend series={series} />
      <Note>
        Each point is the average of {countOf(runs, 'sale')}. Learning how many will come needs a
        closing time, and here bidders arrive evenly up to it.
      </Note>
    </Section>
  );
}
