import type { ReactNode } from 'react';
import { usePolicyTitle } from '../../markets/use-policy-title';
import { formatDuration } from '../../ui/duration';
import { type Fact, Facts } from '../../ui/facts';
import { Section } from '../../ui/section';
import { formatTime } from '../../ui/wording';
import { type Auction, hasEnded } from '../auction';
import { FORMATS } from '../formats';
import { ORDERS } from './rules-fields';

interface Props {
  auction: Auction;
  /** The settings that can still change are then in forms of their own. */
  canOperate: boolean;
}

export function SettingsSummary({ auction, canOperate }: Props): ReactNode {
  const titleOf = usePolicyTitle();
  const { format, payWithinSeconds, checkout, howToPay } = auction;
  const questions = checkout?.questions?.map(({ label, required }) =>
    required ? label : `${label} (optional)`,
  );
  const payment: Fact[] = [
    ['How to pay', howToPay?.instructions],
    ['Payment link', howToPay?.link],
  ];
  const facts: Fact[] = [
    ['Format', `${FORMATS[format].label}. ${FORMATS[format].how}`],
    ['Each turn', formatDuration(auction.turnSeconds)],
    ['Order of turns', format === 'queue' && ORDERS[auction.order].label],
    ['Offers at once', format !== 'walk-in' && auction.parallelTurns.toLocaleString()],
    ['Policy', titleOf(auction.policy)],
    ['Values', auction.assignValues && 'Dealt to each bidder'],
    ['Lodged values', auction.keepsLodgedValues ? 'May be kept as samples' : 'Not kept'],
    ['Time to pay', payWithinSeconds ? formatDuration(payWithinSeconds) : 'No deadline'],
    ['Questions', questions?.join('\n')],
    ['Terms of sale', checkout?.terms],
    ...(canOperate && !hasEnded(auction) ? [] : timingOf(auction)),
    ...(canOperate ? [] : payment),
  ];
  return (
    <Section title="Rules" description={canOperate && 'These can no longer change.'}>
      <Facts facts={facts} />
    </Section>
  );
}

function timingOf(auction: Auction): Fact[] {
  const { format, schedule, staysOpen, offlineGraceSeconds: grace } = auction;
  const zone = schedule?.timeZone;
  const scheduled = (instant: string | null) =>
    instant ? `${formatTime(instant, zone)} (${zone})` : 'Not scheduled';
  const offline = grace ? `Passed over after ${formatDuration(grace)}` : 'Keep their whole turn';
  return [
    ['Opening', scheduled(auction.opensAt)],
    ['Closing', scheduled(auction.closesAt)],
    ['Once sold out', staysOpen ? 'Stays open' : 'Closes'],
    ['Offline bidders', format !== 'walk-in' && offline],
  ];
}
