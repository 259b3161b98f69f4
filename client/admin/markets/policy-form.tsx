import { NativeSelect, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { PolicySpec } from '../../../src/engine/market/spec';
import type { Policy } from './markets';
import { OptionField } from './option-field';
import { type Ids, type OptionSchema, optionsOf } from './policy-options';

const GROUPS: Record<Policy['group'], string> = {
  seller: 'For sellers',
  guarantee: 'With a proven guarantee, for special markets',
};

interface Props {
  label: string;
  policies: Policy[];
  ids: Ids;
  spec: PolicySpec;
  onChange: (spec: PolicySpec) => void;
}

/** A choice of policy, and a form for whatever options that policy declares. */
export function PolicyForm({ label, policies, ids, spec, onChange }: Props): ReactNode {
  const policy = policies.find(({ kind }) => kind === spec.kind);
  const { required = [] }: OptionSchema = policy?.options ?? {};
  const groups = Object.entries(GROUPS).map(([group, title]) => ({
    group: title,
    items: policies
      .filter((each) => each.group === group)
      .map(({ kind, title }) => ({ value: kind, label: title })),
  }));
  return (
    <Stack gap="sm" flex={1} miw={0}>
      <NativeSelect
        label={label}
        description={policy?.summary}
        error={!policy && 'This server no longer has that policy.'}
        inputWrapperOrder={['label', 'input', 'description', 'error']}

        data={[...(policy ? [] : [spec.kind]), ...groups.filter(({ items }) => items.length > 0)]}
        value={spec.kind}
        onChange={(event) => onChange({ kind: event.currentTarget.value })}
      />
      {optionsOf(policy).map(([name, schema]) => (
        <OptionField
          key={`${spec.kind} ${name}`}
          label={schema.title ?? name}
          schema={schema}
          ids={ids}
          required={required.includes(name)}
          value={spec[name]}
          onChange={(value) => onChange({ ...spec, [name]: value })}
        />
      ))}
    </Stack>
  );
}
