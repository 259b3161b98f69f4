import { Button, Group, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useId, useState } from 'react';
import { holding } from '../../../../src/protocol/search';
import type { SampleSet } from '../../samples/sample-sets';
import { AddButton } from '../../ui/list-buttons';
import { Note } from '../../ui/note';
import { Notes } from '../../ui/notes';
import { NumberField } from '../../forms/number-field';
import { SearchInput } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { countOf } from '../../ui/wording';
import { DescriptionInput, GroupInput, GroupList } from '../item-text-inputs';
import { BundlePrices } from './bundle-prices';
import { FormRows } from './form-rows';
import { type ItemRow, newItem, type SectionProps } from './market-draft';
import { SetMany } from './set-many';

const SEARCH_FROM = 11;
const amounts = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 3 });

const RESERVE_SOURCES = {
  samples:
    'Each suggested reserve is about half of what your samples typically bid for the item, alone or as its share of a bundle.',
  prices:
    "Each suggested reserve is about half of last time's price, or of the item's share of a bundle.",
};

export type ReserveSource = keyof typeof RESERVE_SOURCES;

type Props = SectionProps & { sets: SampleSet[]; reservesFrom?: ReserveSource };

export function ItemsSection({ form, sets, reservesFrom }: Props): ReactNode {
  const { items } = form.values;
  const [search, setSearch] = useState('');
  // Fixed when the search changes, so that a row does not vanish while it is being renamed.
  const [hidden, setHidden] = useState(new Set<string>());
  const [settingAll, setAll] = useDisclosure();
  const [describing, setDescribing] = useState(() =>
    items.some((item) => item.description || item.group),
  );
  const groupsId = useId();
  const texts = (_: ItemRow, at: number): ReactNode => (
    <>
      <GroupInput label="Group" list={groupsId} {...form.getInputProps(`items.${at}.group`)} />
      <DescriptionInput label="Description" {...form.getInputProps(`items.${at}.description`)} />
    </>
  );
  const find = (text: string): void => {
    const misses = items.filter(({ id, name }) => !holding(text)(`${id} ${name}`));
    setSearch(text);
    setHidden(new Set(misses.map(({ key }) => key)));
  };
  const shown = items.filter(({ key }) => !hidden.has(key));

  const sold = new Set(items.map(({ id }) => id.trim()));
  const valued = new Set(sets.flatMap(({ survey }) => survey.items));
  const missing = [...valued].filter((id) => !sold.has(id));

  return (
    <Section
      title="Items"
      description="A reserve is the least that a unit may sell for. Without one, what is left at the end may go for nothing. Your own price is what you would charge without Sibyl: rehearsals compare with it."
    >
      <Notes calm notes={reservesFrom ? [RESERVE_SOURCES[reservesFrom]] : []} />
      {(items.length >= SEARCH_FROM || search) && (
        <SearchInput noun="items" value={search} onChange={find} />
      )}
      <FormRows
        key={search}
        noun="items"
        columns={{
          'Name in the samples': 3,
          'Shown to bidders as': 3,
          Stock: 1.2,
          Reserve: 2.2,
          'Your own price': 2.2,
        }}
        rows={items}
        hidden={hidden}
        below={describing ? texts : undefined}
        nameOf={({ id }) => id || 'New item'}
        onRemove={(at) => form.removeListItem('items', at)}
      >
        {(item, at) => (
          <>
            <TextInput
              label="Name"
              required
              withAsterisk={false}
              description={
                item.id && valued.size > 0 && !valued.has(item.id.trim()) && 'Not in the samples'
              }
              inputWrapperOrder={['label', 'input', 'description', 'error']}
              {...form.getInputProps(`items.${at}.id`)}
            />
            <TextInput
              label="Shown as"
              placeholder={item.id}
              {...form.getInputProps(`items.${at}.name`)}
            />
            <NumberField
              label="Stock"
              placeholder="1"
              allowDecimal={false}
              {...form.getInputProps(`items.${at}.stock`)}
            />
            <NumberField
              label="Reserve"
              placeholder="None"
              description={typicalValue(item.id, sets)}
              inputWrapperOrder={['label', 'input', 'description', 'error']}
              {...form.getInputProps(`items.${at}.reserve`)}
            />
            <NumberField
              label="Your own price"
              placeholder="Optional"
              {...form.getInputProps(`items.${at}.price`)}
            />
          </>
        )}
      </FormRows>
      {shown.length === 0 && search && <Note>No item has that in its name.</Note>}
      <GroupList id={groupsId} items={items} />
      <BundlePrices form={form} />
      <Group gap="xs">
        <AddButton onClick={() => form.insertListItem('items', newItem())}>Add an item</AddButton>
        {missing.length > 0 && (
          <AddButton
            onClick={() =>
              form.setValues({ items: [...items, ...missing.map((id) => newItem(id))] })
            }
          >
            Add {countOf(missing.length, 'item')} from the samples
          </AddButton>
        )}
        {!describing && <AddButton onClick={() => setDescribing(true)}>Add descriptions</AddButton>}
        {shown.length > 1 && (
          <Button variant="default" size="xs" aria-expanded={settingAll} onClick={setAll.toggle}>
            Set many at once
          </Button>
        )}
      </Group>
      {settingAll && (
        <SetMany
          count={shown.length}
          onSet={(patch) => {
            form.setValues({
              items: items.map((item) => (hidden.has(item.key) ? item : { ...item, ...patch })),
            });
            setAll.close();
          }}
        />
      )}
    </Section>
  );
}

/** The median among those who want the item, as a range where the segments differ. */
function typicalValue(id: string, sets: SampleSet[]): string | undefined {
  const medians = sets
    .flatMap(({ survey }) => survey.histograms)
    .filter(({ items, interested }) => items.length === 1 && items[0] === id && interested > 0)
    .map(({ median }) => median);
  if (medians.length === 0) return undefined;
  const ends = new Set([Math.min(...medians), Math.max(...medians)].map(amounts.format));
  return `Typical bid ${[...ends].join('–')}`;
}
