import type { ReactNode } from 'react';
import type { Compared, Days as Range } from '../../../../src/rehearsal/report';
import { DataTable } from '../../ui/data-table';
import { Section } from '../../ui/section';
import { type Contender, formatMean } from './contenders';

export function Days({ contenders }: { contenders: Contender[] }): ReactNode {
  const column = (title: string, goal: 'revenue' | 'welfare', day: keyof Range) => ({
    title,
    right: true,
    wide: goal === 'welfare',
    cell({ report, way }: Contender): string {
      const days: Partial<Compared<Range>> = report.days[goal];
      return formatMean(days[way]![day], report);
    },
  });
  return (
    <Section
      title="A bad day and a good day"
      description="One sale in ten does worse than the bad day, and one in ten better than the good day."
    >
      <DataTable
        label="Bad and good days"
        rows={contenders.filter(({ way }) => way === 'posted' || way.endsWith('PriceList'))}
        rowKey={({ way, name }) => `${way} ${name}`}
        columns={[
          { title: 'Way of selling', cell: ({ name }) => name },
          column('Revenue, bad day', 'revenue', 'bad'),
          column('Revenue, good day', 'revenue', 'good'),
          column('Welfare, bad day', 'welfare', 'bad'),
          column('Welfare, good day', 'welfare', 'good'),
        ]}
      />
    </Section>
  );
}
