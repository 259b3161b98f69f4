import { getThemeColor, useMantineTheme, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { Bar, BarChart, ErrorBar, ResponsiveContainer, XAxis, YAxis } from 'recharts';
import type { Estimate } from '../../../../src/rehearsal/report';
import { type Contender, marginOf } from './contenders';

const ROW_HEIGHT = 42;
const TEXT = { fill: 'var(--mantine-color-text)', fontSize: 12 };

interface Props {
  contenders: Contender[];
  /** A contender with no such figure is left out. */
  figureOf: (contender: Contender) => Estimate | undefined;
  format: (value: number) => string;
}

/** A bar from zero for each way of selling, with its 95% interval as a whisker. */
export function ComparisonChart({ contenders, figureOf, format }: Props): ReactNode {
  const theme = useMantineTheme();
  const bars = contenders.flatMap((contender) => {
    const figure = figureOf(contender);
    if (!figure) return [];
    const { name, color } = contender;
    return { name, mean: figure.mean, margin: marginOf(figure), fill: getThemeColor(color, theme) };
  });
  const labels = bars.map(({ mean }) => format(mean));
  const most = Math.max(...bars.map(({ mean, margin }) => mean + margin)) || 1;
  const axis = { type: 'category', axisLine: false, tickLine: false, interval: 0 } as const;
  return (
    <div style={{ position: 'relative' }}>
      <div aria-hidden>
        <ResponsiveContainer height={bars.length * ROW_HEIGHT}>
          <BarChart
            layout="vertical"
            data={bars}
            barSize={20}
            margin={{ left: 12 }}
            accessibilityLayer={false}
          >
            <XAxis type="number" hide domain={[0, most]} allowDataOverflow />
            <YAxis
              {...axis}
              width={92}
              tick={{ ...TEXT, width: 90 }}
              tickSize={0}
              tickMargin={8}
              tickFormatter={(at) => bars[at]?.name ?? ''}
            />
            <YAxis
              {...axis}
              yAxisId="figures"
              orientation="right"
              dataKey="name"
              width={16 + 8 * Math.max(...labels.map(({ length }) => length))}
              tick={{ ...TEXT, fontSize: 13, fontWeight: 600 }}
              tickFormatter={(_, at) => labels[at] ?? ''}
            />
            <Bar dataKey="mean" radius={[0, 4, 4, 0]} isAnimationActive={false}>
              <ErrorBar
                dataKey="margin"
                direction="x"
                width={4}
                stroke={TEXT.fill}
                strokeWidth={1.25}
                isAnimationActive={false}
              />
            </Bar>
          </BarChart>
        </ResponsiveContainer>
      </div>
      <VisuallyHidden component="ul">
        {bars.map(({ name, margin }, at) => (
          <li key={at}>
            {name}: {labels[at]}, give or take {format(margin)}
          </li>
        ))}
      </VisuallyHidden>
    </div>
  );
}
