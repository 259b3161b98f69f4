import { Autocomplete, Box, Divider, Group, NativeSelect, Stack, Switch } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { AddButton, RemoveButton } from '../../ui/list-buttons';
import { NumberField } from '../../forms/number-field';
import { Section } from '../../ui/section';
import { formatShare } from '../../ui/wording';
import type { AmountDraft } from './amount-draft';
import { AmountFields } from './amount-fields';
import { type BiddersDraft, type Kind, newPlan, newRow } from './bidders-draft';

const KINDS: Record<Kind, { label: string; help: string }> = {
  additive: { label: 'Any number of items', help: 'Each item adds its own worth.' },
  unitDemand: { label: 'One item at most', help: 'A second item adds nothing.' },
  bids: { label: 'One whole bundle', help: 'Write a bundle as Booth + Keynote.' },
  xos: { label: 'Items for one of several plans', help: 'Items add up within the best plan.' },
};

interface Extra {
  part: 'budget' | 'scale';
  toggle: string;
  label: string;
  start: AmountDraft;
}

const EXTRAS: Extra[] = [
  {
    part: 'budget',
    toggle: 'Has a budget that caps any purchase',
    label: 'Budget',
    start: { shape: 'fixed', numbers: [200] },
  },
  {
    part: 'scale',
    toggle: 'Some pay more for everything, and some less',
    label: 'Multiplier',
    start: { shape: 'uniform', numbers: [0.5, 1.5] },
  },
];

interface Props {
  form: UseFormReturnType<BiddersDraft>;
  index: number;
  /** Its share of those who turn up. Absent when it is the only type. */
  share?: number;
  knownItems: string[];
}

export function BidderTypeCard({ form, index, share, knownItems }: Props): ReactNode {
  const title = `Type ${index + 1}`;
  const path = `types.${index}` as const;
  const type = form.values.types[index];
  const { kind, plans } = type;
  const setKind = (next: Kind): void => {
    form.clearErrors();
    form.setFieldValue(path, {
      ...type,
      kind: next,
      plans: next === 'xos' ? plans : [newPlan(plans.flatMap(({ rows }) => rows))],
    });
  };
  const rowsPath = (plan: number): string => `${path}.plans.${plan}.rows`;
  const removeRow = (plan: number, at: number): void =>
    plans[plan].rows.length > 1
      ? form.removeListItem(rowsPath(plan), at)
      : form.removeListItem(`${path}.plans`, plan);
  return (
    <Section
      title={title}
      actions={
        share !== undefined && (
          <RemoveButton what={title} onClick={() => form.removeListItem('types', index)} />
        )
      }
    >
      <Group align="flex-start" gap="xs">
        <NativeSelect
          label="Wants"
          description={KINDS[kind].help}
          inputWrapperOrder={['label', 'input', 'description']}
          flex="2 1 14rem"
          data={Object.entries(KINDS).map(([value, { label }]) => ({ value, label }))}
          value={kind}
          onChange={({ currentTarget }) => setKind(currentTarget.value as Kind)}
        />
        {share !== undefined && (
          <NumberField
            label="Weight in the mix"
            description={`${formatShare(share)} of those who come`}
            inputWrapperOrder={['label', 'input', 'description', 'error']}
            flex="1 1 10rem"
            {...form.getInputProps(`${path}.weight`)}
          />
        )}
      </Group>
      {plans.map(({ key, rows }, plan) => (
        <Stack key={key} gap="sm">
          <Divider label={kind === 'xos' && `Plan ${plan + 1}`} labelPosition="left" />
          {rows.map((row, at) => (
            <Group
              key={row.key}
              role="group"
              aria-label={row.items || 'New item'}
              gap={4}
              align="flex-start"
              wrap="nowrap"
            >
              <Group gap="xs" align="flex-start" flex={1}>
                <Autocomplete
                  label={kind === 'bids' ? 'Bundle' : 'Item'}
                  flex="1 1 8rem"
                  data={knownItems.filter((id) => id !== row.items)}
                  limit={8}
                  {...form.getInputProps(`${rowsPath(plan)}.${at}.items`)}
                />
                <AmountFields
                  label="Is worth"
                  {...form.getInputProps(`${rowsPath(plan)}.${at}.amount`)}
                />
              </Group>
              <Box mt={25}>
                <RemoveButton
                  what={row.items || 'this item'}
                  disabled={rows.length === 1 && plans.length === 1}
                  onClick={() => removeRow(plan, at)}
                />
              </Box>
            </Group>
          ))}
          <AddButton onClick={() => form.insertListItem(rowsPath(plan), newRow())}>
            {kind === 'bids' ? 'Add a bundle' : 'Add an item'}
          </AddButton>
        </Stack>
      ))}
      {kind === 'xos' && (
        <AddButton onClick={() => form.insertListItem(`${path}.plans`, newPlan([newRow()]))}>
          Add a plan
        </AddButton>
      )}
      <Divider />
      {EXTRAS.map(({ part, toggle, label, start }) => (
        <Box key={part} role="group" aria-label={label}>
          <Switch
            label={toggle}
            mb={type[part] && 'xs'}
            checked={type[part] !== undefined}
            onChange={({ currentTarget }) =>
              form.setFieldValue(`${path}.${part}`, currentTarget.checked ? start : undefined)
            }
          />
          <AmountFields label={label} {...form.getInputProps(`${path}.${part}`)} />
        </Box>
      ))}
    </Section>
  );
}
