import { SimpleGrid, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type {
  Estimate,
  FormatComparison,
  FormatFigures,
  WayFigures,
} from '../../../../src/rehearsal/report';
import { type Column, DataTable } from '../../ui/data-table';
import { Note } from '../../ui/note';
import { Section } from '../../ui/section';
import { countOf, formatShare } from '../../ui/wording';
import { type Contender, formatMean, marginOf } from './contenders';
import { Interval } from './interval';
import { PolicySelect } from './policy-select';
import { FORMAT_TITLES } from './rehearsals';

type Way = WayFigures & { title: string };

const percent = (share: number): string =>
  share.toLocaleString(undefined, { style: 'percent', minimumFractionDigits: 1 });

/** Nothing, unless the rehearsal was given a format. */
export function Formats({ policies }: { policies: Contender[] }): ReactNode {
  const [shown, setShown] = useState(0);
  const { report } = policies[shown];
  if (!report.formats) return null;
  const { chosen, played, bestPriceList } = report.formats;
  const own = FORMAT_TITLES[chosen];
  const formats = played.map((figures) => ({ ...figures, title: FORMAT_TITLES[figures.format] }));
  const ways: Way[] = [...formats, { ...bestPriceList, title: 'Best price list' }];
  const money = (amount: number): string => formatMean(amount, report);

  const name = ({ title }: Way): ReactNode => (title === own ? <b>{title}</b> : title);
  const amount = (title: string, goal: 'revenue' | 'welfare'): Column<Way> => ({
    title,
    right: true,
    cell: (way) => <Interval figure={way[goal]} format={money} />,
  });
  const share = (title: string, key: 'wait' | 'unserved' | 'lostRace'): Column<FormatFigures> => ({
    title,
    right: true,
    cell: (way) => (way[key].mean > 0 ? <Interval figure={way[key]} format={percent} /> : 'None'),
  });
  const gap = (gain: Estimate, what: string): string =>
    Math.abs(gain.mean) <= marginOf(gain)
      ? `no clear gap in ${what}`
      : `${money(Math.abs(gain.mean))} ${gain.mean > 0 ? 'more' : 'less'} ${what} (±\u00A0${money(marginOf(gain))})`;

  return (
    <Section
      title={played.length > 1 ? 'Which format?' : 'The queue over time'}
      description={assumptions(report.formats)}
      actions={
        <PolicySelect
          label="Policy for formats"
          policies={policies}
          value={shown}
          onChange={setShown}
        />
      }
    >
      <Stack gap="xs">
        {ways
          .filter(({ title }) => title !== own)
          .map(({ title, revenueGain, welfareGain }) => (
            <Text key={title} size="sm">
              <b>
                {own} against the {title.toLowerCase()}:
              </b>{' '}
              {gap(revenueGain, 'revenue')}, and {gap(welfareGain, 'welfare')}.
            </Text>
          ))}
      </Stack>
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl" verticalSpacing="md">
        <DataTable
          label="What each format earns"
          rows={ways}
          rowKey={({ title }) => title}
          columns={[
            { title: 'For you', cell: name },
            amount('Revenue', 'revenue'),
            amount('Welfare', 'welfare'),
          ]}
        />
        <DataTable<FormatFigures & Way>
          label="What each format asks of bidders"
          rows={formats}
          rowKey={({ title }) => title}
          columns={[
            { title: 'For bidders', cell: name },
            share('Wait', 'wait'),
            share('Never served', 'unserved'),
            share('Lose a race', 'lostRace'),
          ]}
        />
      </SimpleGrid>
      <Note>
        Averages of {countOf(report.formats.runs, 'sale')}
        {report.formats.runs < report.runs &&
          `, not all ${report.runs.toLocaleString()}, to save time`}
        , with 95% intervals. The <b>wait</b> for an offer is a share of the selling period. Those{' '}
        <b>never served</b> are still waiting at the closing time, with stock left. Whoever{' '}
        <b>loses a race</b> finds their first choice just sold, and takes the best that is left at
        the same prices.
      </Note>
    </Section>
  );
}

function assumptions({ thinkTime, crowdSpread }: FormatComparison): string {
  const crowd =
    crowdSpread > 0
      ? `From ${formatShare(1 - crowdSpread)} to ${formatShare(1 + crowdSpread)} of the bidders you expect come`
      : 'The bidders you expect come';
  return `${crowd}, at random times, and each takes about ${formatShare(thinkTime, 3)} of the selling period to decide. The other figures on this page leave time out.`;
}
