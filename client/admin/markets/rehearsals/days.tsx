import type { ReactNode } from 'react';
import type { Compared, Days as Range } from '../../../../src/rehearsal/report';
import { type Column, DataTable } from '../../ui/data-table';
import { Section } from '../../ui/section';
import { type Contender, formatMean } from './contenders';

export function Days({ contenders }: { contenders: Contender[] }): ReactNode {
  const column = (title: string, goal: 'revenue' | 'welfare'): Column<Contender> => ({
    title,
    right: true,
    wide: goal === 'welfare',
    cell({ report, way }) {
      const days: Partial<Compared<Range>> = report.days[goal];
      const { bad, good } = days[way]!;
      return `${formatMean(bad, report)} to ${formatMean(good, report)}`;
    },
  });
  return (
    <Section
      title="A bad day and a good day"
      description="One sale in ten does worse than the first figure, and one in ten better than the second."
    >
      <DataTable
        label="Bad and good days"
        rows={contenders.filter(({ way }) => way === 'posted' || way.endsWith('PriceList'))}
        rowKey={({ way, name }) => `${way} ${name}`}
        columns={[
          { title: 'Way of selling', cell: ({ name }) => name },
          column('Revenue', 'revenue'),
          column('Welfare', 'welfare'),
        ]}
      />
    </Section>
  );
}
