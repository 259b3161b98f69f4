import { Box, Button, Checkbox, Divider, Group, NativeSelect } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPlayerPlay } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { expandGraph } from '../../../../src/engine/market/graph';
import { api, unwrap } from '../../api/client';
import type { Market, Policy } from '../markets';
import { PolicyForm } from '../policy-form';
import { idsOf, policyFields, policyIn, policyText, tidied } from '../policy-options';
import { Form } from '../../forms/form';
import { newKey } from '../../forms/form-values';
import { type Field, fieldsNamedAs } from '../../forms/refusal';
import { useSubmit } from '../../forms/use-submit';
import { AddButton, RemoveButton } from '../../ui/list-buttons';
import { ErrorAlert } from '../../ui/loaded';
import { FormatFields, formatRequest, USUAL_FORMAT_VALUES } from './format-fields';

const MOST_POLICIES = 6;
const RUNS = { 50: 'quick', 200: 'usual', 1000: 'precise', 5000: 'very precise' };
/** What a seller most likely wants to see next. */
const SUGGESTED = ['auto', 'revenue', 'fixed-prices', 'lottery'];

export function RehearsalForm({
  market,
  policies,
}: {
  market: Market;
  policies: Policy[];
}): ReactNode {
  const navigate = useNavigate();
  const form = useForm({
    initialValues: {
      rows: [{ key: newKey(), policy: policyText(market.spec.policy) }],
      runs: '200',
      holdout: '0',
      whatIf: true,
      ...USUAL_FORMAT_VALUES,
    },
  });
  const { rows, runs, holdout, whatIf, format, thinkTime, crowdSpread } = form.values;
  const specs = rows.map(({ policy }) => policyIn(policy));
  const expanded = expandGraph(market.spec);
  const ids = idsOf(expanded);
  const hasOrder = expanded.order !== undefined;
  const unused = (kind: string): boolean =>
    policies.some((policy) => policy.kind === kind) && specs.every((spec) => spec.kind !== kind);
  // A refusal does not say which of several policies it is about.
  const fields = (): Field[] => [
    ...fieldsNamedAs({ runs, holdout, format, thinkTime, crowdSpread }),
    ...(rows.length === 1 ? policyFields('rows.0.policy', rows[0].policy, policies, ids) : []),
  ];

  const start = useSubmit(
    async () => {
      const chosen = specs.map((spec) => tidied(spec, policies, ids));
      const body = {
        marketId: market.id,
        policies: chosen,
        runs: Number(runs),
        holdout: Number(holdout) || undefined,
        whatIf,
        ...formatRequest(form.values, hasOrder),
      };
      const { id } = await unwrap(api.POST('/api/v1/rehearsals', { body }));
      await navigate(`/rehearsals/${id}`);
    },
    { form, fields },
  );

  return (
    <Form submit={start}>
      {rows.map(({ key }, at) => (
        <Group key={key} align="flex-start" wrap="nowrap" gap={4}>
          <PolicyForm
            label={rows.length > 1 ? `Policy ${at + 1}` : 'Policy'}
            policies={policies}
            ids={ids}
            form={form}
            path={`rows.${at}.policy`}
          />
          {rows.length > 1 && (
            <Box mt={25}>
              <RemoveButton
                what={`policy ${at + 1}`}
                onClick={() => form.removeListItem('rows', at)}
              />
            </Box>
          )}
        </Group>
      ))}
      {rows.length < MOST_POLICIES && (
        <AddButton
          onClick={() =>
            form.insertListItem('rows', {
              key: newKey(),
              policy: policyText({ kind: SUGGESTED.find(unused) ?? 'first-come' }),
            })
          }
        >
          Compare another policy
        </AddButton>
      )}
      <Divider />
      <Group align="flex-start" gap="xs">
        <NativeSelect
          label="Simulated sales"
          flex="1 1 10rem"
          data={Object.entries(RUNS).map(([value, pace]) => ({
            value,
            label: `${Number(value).toLocaleString()} (${pace})`,
          }))}
          {...form.getInputProps('runs')}
        />
        <NativeSelect
          label="Test on unseen bidders"
          description="Keeps some samples out of the pricing and lets only those bid, over several splits: a sterner test."
          inputWrapperOrder={['label', 'input', 'description', 'error']}
          flex="2 1 14rem"
          data={[
            { value: '0', label: 'No, use every sample for both' },
            { value: '0.25', label: 'Hold out a quarter' },
            { value: '0.5', label: 'Hold out half' },
          ]}
          {...form.getInputProps('holdout')}
        />
      </Group>
      <FormatFields format={format} hasOrder={hasOrder} inputProps={form.getInputProps} />
      <Checkbox
        label="Ask what if I am wrong"
        description="Also tries values and crowds from half to twice your guess. It takes a few times as long."
        {...form.getInputProps('whatIf', { type: 'checkbox' })}
      />
      <ErrorAlert error={start.formError} />
      <Button
        type="submit"
        w="fit-content"
        loading={start.isPending}
        leftSection={<IconPlayerPlay size={16} aria-hidden />}
      >
        Run the rehearsal
      </Button>
    </Form>
  );
}
