import { Anchor, Button, Card, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconBuildingStore, IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import type { MarketSpec } from '../../../../src/engine/market/spec';
import { useCan } from '../../access/session';
import { api, type Schemas, unwrap } from '../../api/client';
import { MarketWarnings } from '../../markets/market-warnings';
import { marketQuery, marketsQuery } from '../../markets/markets';
import { EmptyState } from '../../ui/empty-state';
import { Form } from '../../forms/form';
import { SAVED, SaveBar } from '../../forms/save-bar';
import { useSubmit } from '../../forms/use-submit';
import { Loaded } from '../../ui/loaded';
import { PageHeader } from '../../ui/page-header';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import { CHECKOUT_HEADING, CheckoutFields } from '../setup/checkout-fields';
import { PAYMENT_HEADING, PaymentFields } from '../setup/payment-fields';
import { OfflineField, RulesFields } from '../setup/rules-fields';
import { ScheduleFields } from '../setup/schedule-fields';
import {
  checkoutRequest,
  fieldsOf,
  newDraft,
  offlineRequest,
  paymentRequest,
  rulesRequest,
  scheduleRequest,
} from '../setup/settings-draft';

export default function NewAuctionPage(): ReactNode {
  const markets = useQuery(marketsQuery);
  return (
    <Stack gap={0} maw={720}>
      <PageHeader
        title="New auction"
        description="It starts as a draft. Nothing is sold until you open it."
        back={{ to: '/auctions', label: 'Auctions' }}
      />
      {useCan('operator') ? (
        <Loaded query={markets}>
          {(data) => (data.length > 0 ? <ChooseMarket markets={data} /> : <NoMarkets />)}
        </Loaded>
      ) : (
        <EmptyState
          icon={IconLock}
          title="Viewers cannot make auctions"
          description="An owner can make you an operator."
        />
      )}
    </Stack>
  );
}

function NoMarkets(): ReactNode {
  return (
    <Card>
      <EmptyState
        icon={IconBuildingStore}
        title="First, describe what you sell"
        description="An auction runs a market: your items, their stock, and the kinds of bidder you expect. You can start from an example."
      >
        <Button component={Link} to="/markets/new">
          Make a market
        </Button>
      </EmptyState>
    </Card>
  );
}

function ChooseMarket({ markets }: { markets: Schemas['MarketSummaryDto'][] }): ReactNode {
  const [search, setSearch] = useSearchParams();
  const { id, itemCount, expectedBidders } =
    markets.find((market) => market.id === search.get('market')) ?? markets[0];
  const market = useQuery(marketQuery(id));
  return (
    <Stack>
      <Section
        title="What to sell"
        description="The auction takes a copy, so later edits to the market or its samples leave it alone."
      >
        <NativeSelect
          label="Market"
          data={markets.map((each) => ({ value: each.id, label: each.name }))}
          value={id}
          onChange={(event) => setSearch({ market: event.currentTarget.value }, { replace: true })}
        />
        <Text size="sm" c="dimmed">
          {countOf(itemCount, 'item')}, {countOf(expectedBidders, 'bidder')} expected.{' '}
          <Anchor component={Link} to={`/markets/${id}`} underline="always" inherit>
            See the market
          </Anchor>
        </Text>
        <MarketWarnings marketId={id} />
      </Section>
      <Loaded query={market}>{(saved) => <DraftForm key={id} market={saved} />}</Loaded>
    </Stack>
  );
}

function DraftForm({
  market,
}: {
  market: { id: string; name: string; spec: MarketSpec };
}): ReactNode {
  const { id: savedMarketId, name: marketName, spec } = market;
  const navigate = useNavigate();
  const form = useForm({ initialValues: newDraft(marketName, Boolean(spec.order || spec.graph)) });
  const draft = form.values;
  const hasTurns = draft.format !== 'walk-in';
  const create = async () => {
    const body = {
      ...rulesRequest(draft),
      ...(hasTurns && offlineRequest(draft)),
      ...scheduleRequest(draft),
      ...paymentRequest(draft),
      ...checkoutRequest(draft),
      market: { ...spec, name: draft.name },
      savedMarketId,
    };
    const { id } = await unwrap(api.POST('/api/v1/auctions', { body }));
    await navigate(`/auctions/${id}`, SAVED);
  };
  const submit = useSubmit(create, { form, fields: () => fieldsOf(draft) });
  return (
    <Form submit={submit}>
      <Section title="How it runs">
        <TextInput
          required
          label="Name"
          description="Bidders see this."
          {...form.getInputProps('name')}
        />
        <RulesFields form={form} />
        {hasTurns && <OfflineField form={form} />}
      </Section>
      <Section title="Schedule" description="This and all below can wait until you have a draft.">
        <ScheduleFields form={form} />
      </Section>
      <Section {...PAYMENT_HEADING}>
        <PaymentFields form={form} />
      </Section>
      <Section {...CHECKOUT_HEADING}>
        <CheckoutFields form={form} />
      </Section>
      <SaveBar unsaved={form.isDirty()} error={submit.formError}>
        <Button type="submit" loading={submit.isPending}>
          Create auction
        </Button>
      </SaveBar>
    </Form>
  );
}
