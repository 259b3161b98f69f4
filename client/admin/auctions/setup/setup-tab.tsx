import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useCan } from '../../access/session';
import { about, api, unwrap } from '../../api/client';
import { ConfirmButton } from '../../forms/confirm-button';
import { Notes } from '../../ui/notes';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import { type Auction, hasEnded } from '../auction';
import { useOrderTotals } from '../orders/orders';
import { CHECKOUT_HEADING, CheckoutFields } from './checkout-fields';
import { PAYMENT_HEADING, PaymentFields } from './payment-fields';
import { OfflineField, RulesFields } from './rules-fields';
import { ScheduleFields } from './schedule-fields';
import {
  checkoutRequest,
  offlineRequest,
  paymentRequest,
  rulesRequest,
  scheduleRequest,
} from './settings-draft';
import { SettingsSection } from './settings-section';
import { SettingsSummary } from './settings-summary';

export function SetupTab({ auction }: { auction: Auction }): ReactNode {
  const { status, format, waiting } = auction;
  const canOperate = useCan('operator');
  const canChange = canOperate && !hasEnded(auction);
  const canChangeAll = canOperate && status === 'draft';
  const sendsOut = `${countOf(waiting, 'bidder')} joined on the present terms. If you change the rules (other than the turn length), the time to pay, the questions or the terms, they must join again.`;
  return (
    <Stack maw={720}>
      <Notes notes={canChangeAll && waiting > 0 ? [sendsOut] : []} />
      {canChange && (
        <SettingsSection
          auction={auction}
          title="Schedule"
          what="schedule"
          request={scheduleRequest}
          Fields={ScheduleFields}
        />
      )}
      {canChangeAll && (
        <SettingsSection
          auction={auction}
          title="Rules"
          what="rules"
          request={rulesRequest}
          Fields={RulesFields}
        />
      )}
      {canOperate && (
        <SettingsSection
          auction={auction}
          {...PAYMENT_HEADING}
          what="payment details"
          request={paymentRequest}
          Fields={PaymentFields}
        />
      )}
      {canChangeAll && (
        <SettingsSection
          auction={auction}
          {...CHECKOUT_HEADING}
          what="questions and terms"
          request={checkoutRequest}
          Fields={CheckoutFields}
        />
      )}
      {canChange && format !== 'walk-in' && (
        <SettingsSection
          auction={auction}
          title="Offline bidders"
          what="waiting time"
          request={offlineRequest}
          Fields={OfflineField}
        />
      )}
      {!canChangeAll && <SettingsSummary auction={auction} canOperate={canOperate} />}
      {canChange && auction.sales === 0 && <Cancel auction={auction} />}
      {canOperate && auction.practice && <Delete auction={auction} />}
    </Stack>
  );
}

/** A void order still rules it out. */
function Cancel({ auction }: { auction: Auction }): ReactNode {
  if (useOrderTotals(auction.id).data?.void.count) return null;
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
          message={
            auction.assignValues
              ? 'Its results go, with those of any later rounds. The market and any earlier rounds stay.'
              : 'Its results go, and its links stop working. The market stays.'
          }
          confirmLabel="Delete for good"
          onConfirm={remove}
        >
          Delete auction
        </ConfirmButton>
      }
    />
  );
}
