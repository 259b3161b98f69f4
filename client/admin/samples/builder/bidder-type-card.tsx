import { Autocomplete, Box, Divider, Group, NativeSelect, Stack, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { patched, without } from '../../forms/form-values';
import { AddButton, RemoveButton } from '../../ui/list-buttons';
import { NumberField } from '../../forms/number-field';
import { Section } from '../../ui/section';
import { formatShare } from '../../ui/wording';
import { AmountFields } from './amount-fields';
import { type BidderType, type Kind, newPlan, newRow, type ValueRow } from './bidders-draft';

const KINDS: Record<Kind, { label: string; help: string }> = {
  additive: { label: 'Any number of items', help: 'Each item adds its own worth.' },
  unitDemand: { label: 'One item at most', help: 'A second item adds nothing.' },
  bids: { label: 'One whole bundle', help: 'Write a bundle as Booth + Keynote.' },
  xos: { label: 'Items for one of several plans', help: 'Items add up within the best plan.' },
};

const EXTRAS = [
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
] as const;

interface Props {
  title: string;
  type: BidderType;
  /** Its share of those who turn up. Absent when it is the only type. */
  share?: number;
  knownItems: string[];
  onChange: (patch: Partial<BidderType>) => void;
  onRemove: () => void;
}

export function BidderTypeCard(props: Props): ReactNode {
  const { title, type, share, knownItems, onChange, onRemove } = props;
  const { kind, plans } = type;
  const setKind = (next: Kind): void =>
    onChange({
      kind: next,
      plans: next === 'xos' ? plans : [newPlan(plans.flatMap(({ rows }) => rows))],
    });
  const setRows = (key: string, rows: ValueRow[]): void =>
    onChange({ plans: rows.length > 0 ? patched(plans, key, { rows }) : without(plans, key) });
  return (
    <Section
      title={title}
      actions={share !== undefined && <RemoveButton what={title} onClick={onRemove} />}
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
            inputWrapperOrder={['label', 'input', 'description']}
            flex="1 1 10rem"
            value={type.weight}
            onChange={(weight) => onChange({ weight })}
          />
        )}
      </Group>
      {plans.map(({ key, rows }, at) => (
        <Stack key={key} gap="sm">
          <Divider label={kind === 'xos' && `Plan ${at + 1}`} labelPosition="left" />
          {rows.map((row) => (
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
                  value={row.items}
                  onChange={(items) => setRows(key, patched(rows, row.key, { items }))}
                />
                <AmountFields
                  label="Is worth"
                  amount={row.amount}
                  onChange={(amount) => setRows(key, patched(rows, row.key, { amount }))}
                />
              </Group>
              <Box mt={25}>
                <RemoveButton
                  what={row.items || 'this item'}
                  disabled={rows.length === 1 && plans.length === 1}
                  onClick={() => setRows(key, without(rows, row.key))}
                />
              </Box>
            </Group>
          ))}
          <AddButton onClick={() => setRows(key, [...rows, newRow()])}>
            {kind === 'bids' ? 'Add a bundle' : 'Add an item'}
          </AddButton>
        </Stack>
      ))}
      {kind === 'xos' && (
        <AddButton onClick={() => onChange({ plans: [...plans, newPlan([newRow()])] })}>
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
              onChange({ [part]: currentTarget.checked ? start : undefined })
            }
          />
          {type[part] && (
            <AmountFields
              label={label}
              amount={type[part]}
              onChange={(amount) => onChange({ [part]: amount })}
            />
          )}
        </Box>
      ))}
    </Section>
  );
}
