import { NativeSelect, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import type { PolicySpec } from '../../../src/engine/market/spec';
import type { Policy } from './markets';
import { OptionField } from './option-field';
import { type Ids, type OptionSchema, optionsOf, policyIn, policyText } from './policy-options';

const GROUPS: Record<Policy['group'], string> = {
  seller: 'For sellers',
  guarantee: 'With a proven guarantee, for special markets',
};

interface Props<Values> {
  label: string;
  policies: Policy[];
  ids: Ids;
  form: UseFormReturnType<Values>;
  /** Of a `PolicyText` in the form. */
  path: string;
}

/** A choice of policy, and a form for whatever options that policy declares. */
export function PolicyForm<Values>({ label, policies, ids, form, path }: Props<Values>): ReactNode {
  const input = form.getInputProps(path);
  const spec = policyIn(input.value);
  const onChange = (next: PolicySpec): void => {
    // The options are one value to the form, which would leave the errors of its parts standing.
    form.clearErrors();
    input.onChange(policyText(next));
  };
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
        data-path={path}
        error={policy ? input.error : 'This server no longer has that policy.'}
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
          path={`${path}.${name}`}
          errors={form.errors}
          value={spec[name]}
          onChange={(value) => onChange({ ...spec, [name]: value })}
        />
      ))}
    </Stack>
  );
}
