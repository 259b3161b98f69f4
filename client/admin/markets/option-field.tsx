import {
  Checkbox,
  Input,
  JsonInput,
  NativeSelect,
  SimpleGrid,
  Stack,
  Switch,
  TextInput,
} from '@mantine/core';
import type { FormErrors } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { numberOf, type Typed } from '../forms/form-values';
import { InPages } from '../ui/in-pages';
import { NumberField } from '../forms/number-field';
import type { Ids, OptionSchema } from './policy-options';

interface Props {
  label: string;
  schema: OptionSchema;
  ids: Ids;
  required?: boolean;
  /** The key of this option's error in `errors`. */
  path: string;
  errors: FormErrors;
  value: unknown;
  onChange: (value: unknown) => void;
}

const errorProps = ({ path, errors }: Props): { 'data-path': string; error: ReactNode } => ({
  'data-path': path,
  error: errors[path],
});

/** The control for one option of a policy, chosen by the option's JSON Schema. */
export function OptionField(props: Props): ReactNode {
  const { label, schema, required, onChange } = props;
  const value = props.value ?? schema.default;
  const field = {
    label,
    description: schema.description,
    required,
    maw: 360,
    ...errorProps(props),
  };
  if (schema.keys) return <ForEachId {...props} keys={schema.keys} />;
  if (schema.enum) {
    const data = schema.enum.map((choice) => ({
      value: choice,
      label: choice.replaceAll('-', ' '),
    }));
    return (
      <NativeSelect
        {...field}
        data={schema.default === undefined ? ['', ...data] : data}
        value={String(value ?? '')}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    );
  }
  switch (schema.type) {
    case 'number':
    case 'integer':
      return <NumberOption {...props} value={value} />;
    case 'boolean':
      return (
        <Checkbox
          label={label}
          {...errorProps(props)}
          checked={value === true}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
      );
    case 'string':
      return (
        <TextInput
          {...field}
          value={String(value ?? '')}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      );
    default:
      return (
        <JsonInput
          {...field}
          validationError="This is not JSON."
          defaultValue={JSON.stringify(value)}
          onChange={(text) => onChange(jsonOrText(text))}
        />
      );
  }
}

/** Text that is not JSON goes to the server as it is, which refuses it by name. */
function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A number from 0 to 1 is a chance, and is typed as a percentage. */
function NumberOption(props: Props): ReactNode {
  const { label, schema, required, value, onChange } = props;
  const scale = schema.minimum === 0 && schema.maximum === 1 ? 100 : 1;
  const [typed, setTyped] = useState<Typed>(
    value === undefined ? '' : Number((Number(value) * scale).toPrecision(15)),
  );
  return (
    <NumberField
      label={label}
      required={required}
      maw={360}
      {...errorProps(props)}
      suffix={scale === 100 ? '%' : undefined}
      max={schema.maximum && schema.maximum * scale}
      allowDecimal={schema.type !== 'integer'}
      value={typed}
      onChange={(next) => {
        setTyped(next);
        const number = numberOf(next);
        onChange(number && number / scale);
      }}
    />
  );
}

/** A number for each item or segment or, where the schema allows it, one for them all. */
function ForEachId(props: Props & { keys: keyof Ids }): ReactNode {
  const { label, schema, ids, keys, path, errors, value, onChange } = props;
  const forms = schema.anyOf ?? [schema];
  const forAll = forms.find(({ type }) => type !== 'object');
  const each = forms.find(({ type }) => type === 'object')?.additionalProperties;
  const isSplit = !forAll || typeof value === 'object';
  const entries: Record<string, unknown> = typeof value === 'object' ? { ...value } : {};
  return (
    <Stack gap="xs">
      {isSplit ? (
        <Stack gap="xs" role="group" aria-label={label} data-path={path}>
          <Input.Label labelElement="div">{label}</Input.Label>
          <InPages noun={keys} rows={ids[keys]} size={12}>
            {(shown) => (
              <SimpleGrid cols={{ base: 2, md: 4 }} spacing="xs" style={{ alignItems: 'end' }}>
                {shown.map((id, at) => (
                  <NumberOption
                    key={`${at} ${id}`}
                    label={id}
                    ids={ids}
                    path={`${path}.${id}`}
                    errors={errors}
                    schema={typeof each === 'object' ? each : {}}
                    value={Object.hasOwn(entries, id) ? entries[id] : undefined}
                    onChange={(entry) => onChange({ ...entries, [id]: entry })}
                  />
                ))}
              </SimpleGrid>
            )}
          </InPages>
          {errors[path] && <Input.Error>{errors[path]}</Input.Error>}
        </Stack>
      ) : (
        <NumberOption {...props} schema={forAll} />
      )}
      {forAll && (isSplit || ids[keys].length > 1) && (
        <Switch
          label={`Different for each of the ${keys}`}
          checked={isSplit}
          onChange={() =>
            onChange(
              isSplit
                ? Object.values(entries)[0]
                : Object.fromEntries(ids[keys].map((id) => [id, value])),
            )
          }
        />
      )}
    </Stack>
  );
}
