import { Box, Button, Divider, Group, NativeSelect } from '@mantine/core';
import { IconPlayerPlay } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { expandGraph } from '../../../../src/engine/market/graph';
import { api, unwrap } from '../../api/client';
import { useAction } from '../../api/use-action';
import type { Market, Policy } from '../markets';
import { PolicyForm } from '../policy-form';
import { idsOf, tidied } from '../policy-options';
import { Form } from '../../forms/form';
import { newKey, patched, without } from '../../forms/form-values';
import { AddButton, RemoveButton } from '../../ui/list-buttons';
import { ErrorAlert } from '../../ui/loaded';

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
  const [rows, setRows] = useState([
    { key: newKey(), spec: market.spec.policy ?? { kind: 'auto' } },
  ]);
  const [runs, setRuns] = useState(200);
  const [holdout, setHoldout] = useState(0);
  const ids = idsOf(expandGraph(market.spec));
  const unused = (kind: string): boolean =>
    policies.some((policy) => policy.kind === kind) && rows.every(({ spec }) => spec.kind !== kind);

  const start = useAction(
    async () => {
      const chosen = rows.map(({ spec }) => tidied(spec, policies, ids));
      const body = { marketId: market.id, policies: chosen, runs, holdout: holdout || undefined };
      const { id } = await unwrap(api.POST('/api/v1/rehearsals', { body }));
      await navigate(`/rehearsals/${id}`);
    },
    { inlineError: true },
  );

  return (
    <Form onSubmit={start.mutate}>
      {rows.map(({ key, spec }, at) => (
        <Group key={key} align="flex-start" wrap="nowrap" gap={4}>
          <PolicyForm
            label={rows.length > 1 ? `Policy ${at + 1}` : 'Policy'}
            policies={policies}
            ids={ids}
            spec={spec}
            onChange={(next) => setRows(patched(rows, key, { spec: next }))}
          />
          {rows.length > 1 && (
            <Box mt={25}>
              <RemoveButton what={`policy ${at + 1}`} onClick={() => setRows(without(rows, key))} />
            </Box>
          )}
        </Group>
      ))}
      {rows.length < MOST_POLICIES && (
        <AddButton
          onClick={() =>
            setRows([
              ...rows,
              { key: newKey(), spec: { kind: SUGGESTED.find(unused) ?? 'first-come' } },
            ])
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
          value={runs}
          onChange={(event) => setRuns(Number(event.currentTarget.value))}
        />
        <NativeSelect
          label="Test on unseen bidders"
          description="Keeps some samples out of the pricing and lets only those bid: a sterner test."
          inputWrapperOrder={['label', 'input', 'description']}
          flex="2 1 14rem"
          data={[
            { value: '0', label: 'No, use every sample for both' },
            { value: '0.25', label: 'Hold out a quarter' },
            { value: '0.5', label: 'Hold out half' },
          ]}
          value={holdout}
          onChange={(event) => setHoldout(Number(event.currentTarget.value))}
        />
      </Group>
      <ErrorAlert error={start.error} />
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
