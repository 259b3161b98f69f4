import { NativeSelect, SimpleGrid } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Estimate, RehearsalReport } from '../../../../src/rehearsal/report';
import type { Market } from '../markets';
import { usePolicyTitle } from '../use-policy-title';
import { DataTable } from '../../ui/data-table';
import { Note } from '../../ui/note';
import { Notes } from '../../ui/notes';
import { Section } from '../../ui/section';
import { formatShare } from '../../ui/wording';
import { BestPriceList } from './best-price-list';
import { ComparisonChart } from './comparison-chart';
import {
  baselinesIn,
  type Contender,
  formatMean,
  hasPriceLists,
  policiesIn,
  revenueOf,
} from './contenders';
import { Days } from './days';
import { Formats } from './formats';
import { Interval } from './interval';
import { PolicyVerdict } from './policy-verdict';
import { WhatIf } from './what-if';

export function Report({
  reports,
  market,
}: {
  reports: RehearsalReport[];
  market: Market;
}): ReactNode {
  const [first] = reports;
  const policies = policiesIn(reports, usePolicyTitle());
  const contenders = [...policies, ...baselinesIn(reports)];
  const money = (amount: number): string => formatMean(amount, first);
  const [segment, setSegment] = useState(0);
  const winRateOf = ({ report, way }: Contender): Estimate => {
    const { winRate, winRateStderr } = report.segments[segment];
    return { mean: winRate[way]!, stderr: winRateStderr[way]! };
  };
  return (
    <>
      <SimpleGrid cols={{ base: 1, md: Math.min(2, policies.length) }}>
        {policies.map((policy) => (
          <PolicyVerdict key={policy.name} policy={policy} market={market} />
        ))}
      </SimpleGrid>
      <Notes notes={[...new Set(reports.flatMap(({ warnings }) => warnings))]} />
      <Formats policies={policies} />
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Section title="Revenue" description="What the bidders pay you in one sale.">
          <ComparisonChart contenders={contenders} figureOf={revenueOf} format={money} />
        </Section>
        <Section
          title="Welfare"
          description="What the winners' items are worth to them, less your reserves."
        >
          <ComparisonChart
            contenders={contenders}
            figureOf={({ report, way }) => report.welfare[way]}
            format={money}
          />
        </Section>
        <Section title="Stock sold" description="The share of all units that find a buyer.">
          <ComparisonChart
            contenders={contenders}
            figureOf={({ report, way }) => report.sellThrough[way]}
            format={formatShare}
          />
        </Section>
        <Section
          title="Chance of winning"
          description="How often a bidder gets something."
          actions={
            first.segments.length > 1 && (
              <NativeSelect
                aria-label="Segment"
                maw={180}
                data={first.segments.map(({ id }, at) => ({ value: String(at), label: id }))}
                value={segment}
                onChange={(event) => setSegment(Number(event.currentTarget.value))}
              />
            )
          }
        >
          <ComparisonChart contenders={contenders} figureOf={winRateOf} format={formatShare} />
        </Section>
      </SimpleGrid>
      <Note>
        Bars are averages, and whiskers their 95% intervals.{' '}
        {hasPriceLists(first) && (
          <>
            The <b>best price list</b> has a fixed price for each item, chosen for revenue in the
            first chart and for welfare in the others.{' '}
          </>
        )}
        <b>Flat price</b> is the best single amount to add to every unit's reserve:{' '}
        {money(first.flatPrice.forRevenue)} for revenue, and {money(first.flatPrice.forWelfare)} for
        welfare. <b>First come</b> sells at the reserves. The <b>prophet</b> knows every bidder's
        values in advance, so nothing can beat its welfare.
        {first.prophetBounded > 0 &&
          ` In ${formatShare(first.prophetBounded)} of the sales its figure is only an upper bound.`}
      </Note>
      <WhatIf policies={policies} />
      {hasPriceLists(first) && (
        <>
          <Days contenders={contenders} />
          <BestPriceList report={first} market={market} />
        </>
      )}
      <Faithfulness policies={policies} />
    </>
  );
}

function Faithfulness({ policies }: { policies: Contender[] }): ReactNode {
  return (
    <Section
      title="How well the prices follow the policy"
      description="Selling by prices should give at least the welfare of the policy run directly, on each bidder's true values. The odds error is how far the chance of each bundle strays from the policy's, summed up for one turn."
    >
      <DataTable
        label="Prices beside the policy"
        rows={policies}
        rowKey={({ name }) => name}
        columns={[
          { title: 'Policy', cell: ({ name }) => name },
          { title: 'Method', wide: true, cell: ({ report }) => report.policy.ran },
          {
            title: 'By prices',
            right: true,
            cell: ({ report }) => (
              <Interval
                figure={report.welfare.posted}
                format={(amount) => formatMean(amount, report)}
              />
            ),
          },
          {
            title: 'Directly',
            right: true,
            cell: ({ report }) => (
              <Interval
                figure={report.welfare.policy}
                format={(amount) => formatMean(amount, report)}
              />
            ),
          },
          {
            title: 'Odds error',
            right: true,
            cell: ({ report }) => (
              <Interval figure={report.oddsError} format={(share) => formatShare(share, 1)} />
            ),
          },
        ]}
      />
    </Section>
  );
}
