import { DataList, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useCan } from '../../access/session';
import { about, api, unwrap } from '../../api/client';
import { usePolicyTitle } from '../../markets/use-policy-title';
import { ConfirmButton } from '../../forms/confirm-button';
import { FormSection } from '../../forms/form-section';
import { Section } from '../../ui/section';
import { countOf, formatTime } from '../../ui/wording';
import { type Auction, hasEnded } from '../auction';
import { ORDERS, type Rules, RulesFields } from './rules-fields';
import { ScheduleForm } from './schedule-form';

export function SetupTab({ auction }: { auction: Auction }): ReactNode {
  const canOperate = useCan('operator');
  const canChange = canOperate && !hasEnded(auction);
  return (
    <Stack maw={720}>
      {canChange && <ScheduleForm auction={auction} />}
      {canChange && auction.status === 'draft' ? (
        <RulesForm auction={auction} />
      ) : (
        <RulesSummary auction={auction} />
      )}
      {canChange && auction.sales === 0 && <Cancel auction={auction} />}
      {canOperate && auction.practice && <Delete auction={auction} />}
    </Stack>
  );
}

function RulesForm({ auction }: { auction: Auction }): ReactNode {
  const { turnSeconds, order, practice, keepsLodgedValues } = auction;
  const form = useForm<Rules>({
    initialValues: { turnSeconds, order, practice, keepsLodgedValues },
  });
  const body = form.values;
  return (
    <FormSection
      title="Rules"
      description={
        auction.waiting > 0 &&
        'Changing any but the turn length empties the queue, as those waiting joined on the old terms.'
      }
      submitLabel="Save rules"
      done="Rules saved"
      form={form}
      onSubmit={() => unwrap(api.PATCH('/api/v1/auctions/{id}', { ...about(auction), body }))}
    >
      <RulesFields form={form} />
    </FormSection>
  );
}

function RulesSummary({ auction }: { auction: Auction }): ReactNode {
  const titleOf = usePolicyTitle();
  const zone = auction.schedule?.timeZone;
  const scheduled = (instant: string | null) =>
    instant ? `${formatTime(instant, zone)} (${zone})` : 'Not scheduled';
  const facts = {
    'Each turn': countOf(auction.turnSeconds, 'second'),
    'Order of the queue': ORDERS[auction.order].label,
    'Offers at once': auction.parallelTurns.toLocaleString(),
    Policy: titleOf(auction.policy),
    'Lodged values': auction.keepsLodgedValues ? 'May be kept as samples' : 'Not kept',
    Opening: scheduled(auction.opensAt),
    Closing: scheduled(auction.closesAt),
  };
  return (
    <Section title="Rules" description="These are fixed once the auction opens.">
      <DataList withDivider labelWidth={140}>
        {Object.entries(facts).map(([label, value]) => (
          <DataList.Item key={label}>
            <DataList.ItemLabel>{label}</DataList.ItemLabel>
            <DataList.ItemValue>{value}</DataList.ItemValue>
          </DataList.Item>
        ))}
      </DataList>
    </Section>
  );
}

function Cancel({ auction }: { auction: Auction }): ReactNode {
  return (
    <Section
      title="Call it off"
      description="Until the first sale, you can cancel the auction. Every bidder is told."
      actions={
        <ConfirmButton
          variant="light"
          color="red"
          title="Cancel the auction?"
          message="No more offers are made, and it cannot be opened again."
          confirmLabel="Cancel for good"
          onConfirm={() => unwrap(api.POST('/api/v1/auctions/{id}/cancel', about(auction)))}
        >
          Cancel auction
        </ConfirmButton>
      }
    />
  );
}

function Delete({ auction }: { auction: Auction }): ReactNode {
  const navigate = useNavigate();
  const remove = async () => {
    await unwrap(api.DELETE('/api/v1/auctions/{id}', about(auction)));
    await navigate('/auctions');
  };
  return (
    <Section
      title="Clear it away"
      description="A practice auction can be deleted. A real one is kept as a record."
      actions={
        <ConfirmButton
          variant="light"
          color="red"
          title="Delete this practice auction?"
          message="Its results go, and its links stop working. The market stays."
          confirmLabel="Delete for good"
          onConfirm={remove}
        >
          Delete auction
        </ConfirmButton>
      }
    />
  );
}
