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
import { FormSection } from '../../forms/form-section';
import { Loaded } from '../../ui/loaded';
import { PageHeader } from '../../ui/page-header';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';

import { type Rules, RulesFields } from '../setup/rules-fields';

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
      <Loaded query={market}>
        {({ name, spec }) => <DraftForm key={id} marketName={name} spec={spec} />}
      </Loaded>
    </Stack>
  );
}

function DraftForm({ marketName, spec }: { marketName: string; spec: MarketSpec }): ReactNode {
  const navigate = useNavigate();
  const form = useForm<Rules & { name: string }>({
    initialValues: {
      name: marketName,
      turnSeconds: 60,
      order: spec.order || spec.graph ? 'fixed' : 'first-come',
      practice: false,
      keepsLodgedValues: false,
    },
  });
  const create = async () => {
    const { name, ...rules } = form.values;
    const body = { market: { ...spec, name }, ...rules };
    const { id } = await unwrap(api.POST('/api/v1/auctions', { body }));
    await navigate(`/auctions/${id}`);
  };
  return (
    <FormSection title="How it runs" submitLabel="Create auction" form={form} onSubmit={create}>
      <TextInput
        required
        label="Name"
        description="Bidders see this."
        {...form.getInputProps('name')}
      />
      <RulesFields form={form} />
    </FormSection>
  );
}
