import { Box, Button, Card, Group, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQueries } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { expandGraph } from '../../../../src/engine/market/graph';
import { decimalsOf } from '../../../../src/engine/market/money';
import type { MarketSpec } from '../../../../src/engine/market/spec';
import { type SampleSet, sampleSetQuery } from '../../samples/sample-sets';
import { Form } from '../../forms/form';
import { numberOf } from '../../forms/form-values';
import type { Field } from '../../forms/refusal';
import { useSubmit } from '../../forms/use-submit';
import { Notes } from '../../ui/notes';
import { PageHeader } from '../../ui/page-header';
import { SaveBar, SAVED } from '../../forms/save-bar';
import { countOf } from '../../ui/wording';
import { type Policy, saveMarket } from '../markets';
import { idsOf, policyFields, policyIn, tidied } from '../policy-options';
import { AdvancedSection } from './advanced-section';
import { inCoinsOf } from './coins';
import { CurrencySelect } from './currency-select';
import { GoalSection } from './goal-section';
import { ItemsSection, type ReserveSource } from './items-section';
import { draftOf, specOf } from './market-draft';
import { marketFields } from './market-fields';
import { PricesSection } from './prices-section';
import { RulesSection } from './rules-section';
import { SegmentsSection } from './segments-section';

interface Props {
  /** Absent for a market that is not saved yet. */
  id?: string;
  start: MarketSpec;
  policies: Policy[];
  /** Where the reserves of `start` came from, if they are suggestions. */
  reservesFrom?: ReserveSource;
}

export function MarketForm({ id, start, policies, reservesFrom }: Props): ReactNode {
  const navigate = useNavigate();
  const [first] = useState(() => draftOf(start));
  const form = useForm({ initialValues: first });
  const draft = form.values;
  const { currency } = draft;

  const used = new Map(draft.segments.map((row) => [`${row.sampleSet} ${row.version}`, row]));
  const sets = useQueries({
    queries: [...used.values()]
      .filter(({ sampleSet }) => sampleSet)
      .map(({ sampleSet, version }) => sampleSetQuery(sampleSet, version)),
  }).flatMap(({ data }) => data ?? []);
  const digitsIn = (some: SampleSet[]): number =>
    Math.max(0, ...some.map(({ survey }) => survey.decimals));
  const unrounded = new Set(
    draft.segments.flatMap(({ sampleSet, round }) => (round ? [] : sampleSet)),
  );
  const needed = digitsIn(sets.filter((set) => unrounded.has(set.id)));
  const raisesDecimals = draft.decimals === '' && needed > decimalsOf({ currency });
  const decimals = raisesDecimals
    ? needed
    : decimalsOf({ currency, decimals: numberOf(draft.decimals) });
  const roundsSamples = digitsIn(sets.filter((set) => !unrounded.has(set.id))) > decimals;
  const ids = idsOf(start.graph ? expandGraph(start) : draft);
  const fields = (): Field[] => [
    ...marketFields(draft, specOf(draft, start)),
    ...policyFields('policy', draft.policy, policies, ids),
  ];

  const save = useSubmit(
    async () => {
      const spec = specOf({ ...draft, decimals: raisesDecimals ? needed : draft.decimals }, start);
      const policy = tidied(policyIn(draft.policy), policies, ids);
      const saved = await saveMarket({ ...spec, policy }, id);
      await navigate(`/markets/${saved.id}/overview`, SAVED);
    },
    { form, fields, done: 'The market is saved.' },
  );

  return (
    <Box maw={920} mx="auto">
      <PageHeader
        title={id ? 'Edit the market' : 'New market'}
        back={
          id ? { to: `/markets/${id}`, label: first.name } : { to: '/markets', label: 'Markets' }
        }
        description={
          id
            ? 'Auctions that were made from this market stay as they are.'
            : 'Say how much you have and how many bidders you expect. The rest can stay as it is.'
        }
      />
      <Form submit={save}>
        <Card style={{ gap: 16 }}>
          <Group gap="xs" align="flex-start">
            <TextInput
              label="Name of the sale"
              required
              flex="2 1 16rem"
              {...form.getInputProps('name')}
            />
            <CurrencySelect
              {...form.getInputProps('currency')}
              {...(reservesFrom && { onChange: (next) => form.setValues(inCoinsOf(draft, next)) })}
            />
          </Group>
          <Notes
            calm
            notes={[
              ...(raisesDecimals
                ? [`The samples have amounts with ${needed} decimals, so prices will have as many.`]
                : []),
              ...(roundsSamples
                ? [
                    `The samples are rounded to ${countOf(decimals, 'decimal')}, like the prices. To keep more, set "Decimals" under Advanced.`,
                  ]
                : []),
            ]}
          />
        </Card>
        {start.graph ? (
          <Notes
            calm
            notes={[
              'The items and bidders of this market come from a graph. To change them, export it, edit the file and import it.',
            ]}
          />
        ) : (
          <>
            <ItemsSection form={form} sets={sets} reservesFrom={reservesFrom} />
            <SegmentsSection form={form} />
          </>
        )}
        <GoalSection form={form} policies={policies} ids={ids} />
        <PricesSection form={form} />
        <RulesSection form={form} />
        <AdvancedSection form={form} />
        <SaveBar unsaved={form.isDirty()} error={save.error}>
          <Button type="submit" loading={save.isPending}>
            Save the market
          </Button>
        </SaveBar>
      </Form>
    </Box>
  );
}
