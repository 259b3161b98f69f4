import {
  Badge,
  Button,
  ColorSwatch,
  getThemeColor,
  Group,
  Card,
  SimpleGrid,
  Stack,
  Text,
  Title,
  useMantineTheme,
} from '@mantine/core';
import type { ReactNode } from 'react';
import type { Estimate, RehearsalReport } from '../../../../src/rehearsal/report';
import { RoleGate } from '../../access/session';
import { useAction } from '../../api/use-action';
import { type Market, saveMarket } from '../markets';
import { formatShare } from '../../ui/wording';
import { type Contender, formatMean, hasPriceLists, marginOf } from './contenders';

/** One policy's headline figures, and a way to make it the market's own. */
export function PolicyVerdict({
  policy,
  market,
}: {
  policy: Contender;
  market: Market;
}): ReactNode {
  const { name, color, report } = policy;
  const { welfare, revenue, sellThrough, parallel } = report;
  const theme = useMantineTheme();
  const isInUse =
    JSON.stringify(report.policy.spec) === JSON.stringify(market.spec.policy ?? { kind: 'auto' });
  const adopt = useAction(
    () => saveMarket({ ...market.spec, policy: report.policy.spec }, market.id),
    {
      done: `The market now uses ${name}.`,
    },
  );
  const against = (baseline: string, gain?: Estimate): ReactNode => {
    if (!gain) return null;
    const size = `${formatMean(Math.abs(gain.mean), report)} ${gain.mean > 0 ? 'more' : 'less'} than`;
    return (
      <div>{`${Math.abs(gain.mean) <= marginOf(gain) ? 'No clear gap to' : size} ${baseline}`}</div>
    );
  };
  const verdicts = (
    gains: RehearsalReport['revenueGain'] | undefined,
    overFlat: Estimate,
  ): ReactNode =>
    gains && hasPriceLists(report) ? (
      <>
        {against('the best price list', gains.bestPriceList)}
        {against('your price list', gains.ownPriceList)}
      </>
    ) : (
      against('one flat price for all items', overFlat)
    );
  const ofProphet = welfare.prophet.mean > 0 ? welfare.posted.mean / welfare.prophet.mean : 1;
  return (
    <Card component="section" aria-label={name}>
      <Stack>
        <Group justify="space-between" mih={30}>
          <Group gap="xs" wrap="nowrap">
            <ColorSwatch size={12} withShadow={false} color={getThemeColor(color, theme)} />
            <Title order={2}>{name}</Title>
          </Group>
          {isInUse ? (
            <Badge>This market's policy</Badge>
          ) : (
            <RoleGate>
              <Button
                variant="default"
                size="xs"
                loading={adopt.isPending}
                onClick={() => adopt.mutate()}
              >
                Use this policy
              </Button>
            </RoleGate>
          )}
        </Group>
        <SimpleGrid type="container" cols={{ base: 2, '800px': 4 }}>
          <Figure label="Revenue" value={formatMean(revenue.posted.mean, report)}>
            {verdicts(report.revenueGain, report.revenueGainOverFlatPrice)}
          </Figure>
          <Figure label="Welfare" value={formatMean(welfare.posted.mean, report)}>
            {verdicts(report.welfareGain, report.welfareGain.bestFlatPrice)}
          </Figure>
          <Figure label="Of the best possible" value={formatShare(ofProphet)}>
            {report.prophetBounded > 0
              ? "At least this much of the prophet's welfare"
              : "Welfare, as a share of the prophet's"}
          </Figure>
          <Figure label="Stock sold" value={formatShare(sellThrough.posted.mean)}>
            Of all units, on average
          </Figure>
        </SimpleGrid>
        <LiveBound report={report} />
        {parallel && (
          <Text size="sm">
            <b>Serving {parallel.turns.toLocaleString()} bidders at once</b> ends the sale{' '}
            {parallel.speedUp.toLocaleString(undefined, { maximumFractionDigits: 1 })} times as fast
            as one at a time, and keeps {formatShare(parallel.welfareKept, 1)} of the welfare.
          </Text>
        )}
      </Stack>
    </Card>
  );
}

/** A report that was stored by the first release has no bound. */
function LiveBound({ report }: { report: RehearsalReport }): ReactNode {
  const { onlineBound } = report as Partial<RehearsalReport>;
  if (!onlineBound || onlineBound.welfare <= 0) return null;
  const { posted } = report.welfare;
  const most = formatMean(onlineBound.welfare, report);
  const gap = onlineBound.welfare - posted.mean;
  const margin = formatMean(marginOf(posted), report);
  // The bound is an expectation, so the average of a few lucky sales can pass it.
  const verdict =
    gap > marginOf(posted)
      ? `These prices get ${formatShare(posted.mean / onlineBound.welfare)} of that.`
      : gap < 0 && posted.stderr > 0
        ? `These sales came out above that by luck: their average may be off by about ${margin}.`
        : 'These prices show no clear gap to that.';
  return (
    <Text size="sm">
      <b>The best live seller,</b> who cannot see who comes next, can expect{' '}
      {onlineBound.isExact ? most : `at most ${most}`} of welfare. {verdict}
    </Text>
  );
}

function Figure({
  label,
  value,
  children,
}: {
  label: string;
  value: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <Text size="sm" c="dimmed" fw={500}>
        {label}
      </Text>
      <Text fz={{ base: 22, sm: 26 }} fw={650} lts="-0.02em" lh={1.35}>
        {value}
      </Text>
      <Text component="div" size="xs" c="dimmed">
        {children}
      </Text>
    </div>
  );
}
