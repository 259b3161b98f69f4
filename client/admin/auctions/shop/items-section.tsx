import { Group, Stack, Text } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { RoleGate, useCan } from '../../access/session';
import { DescriptionInput, GroupInput, GroupList } from '../../markets/item-text-inputs';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { ManyPictures } from './many-pictures';
import { PictureInput } from './picture-input';
import type { ItemEdit, ShopItem } from './shop-edits';

interface Props {
  items: ShopItem[];
  onEdit: (id: string, edit: ItemEdit) => void;
}

export function ItemsSection({ items, onEdit }: Props): ReactNode {
  const readOnly = !useCan('operator');
  const groupsId = useId();
  const hasMany = items.length > 1;
  return (
    <Section
      title="Items"
      description={`Descriptions and groups start as the market has them.${hasMany ? ' To add many pictures at once, name each file after its item.' : ''}`}
    >
      <RoleGate>{hasMany && <ManyPictures items={items} onEdit={onEdit} />}</RoleGate>
      <GroupList id={groupsId} items={items} />
      <SearchableList noun="items" rows={items} size={8} textOf={({ id, name }) => `${id} ${name}`}>
        {(shown) => (
          <ul className="rows">
            {shown.map(({ id, name, description, group, picture }) => (
              <li key={id}>
                <Group role="group" aria-label={name} py="sm" align="flex-start" wrap="nowrap">
                  <PictureInput
                    what={`the picture of ${name}`}
                    value={picture}
                    onChange={(next) => onEdit(id, { picture: next })}
                  />
                  <Stack gap={6} flex={1} miw={0}>
                    <Group gap={6} justify="space-between">
                      <Text size="sm" fw={600} flex="3 1 9rem" className="user-text">
                        <bdi>{name}</bdi>
                      </Text>
                      <GroupInput
                        aria-label="Group"
                        leftSection={
                          <Text size="xs" c="dimmed" aria-hidden>
                            Group
                          </Text>
                        }
                        leftSectionWidth={54}
                        leftSectionPointerEvents="none"
                        size="xs"
                        flex="1 1 13rem"
                        list={groupsId}
                        readOnly={readOnly}
                        value={group ?? ''}
                        onChange={(event) => onEdit(id, { group: event.currentTarget.value })}
                      />
                    </Group>
                    <DescriptionInput
                      aria-label="Description"
                      minRows={2}
                      readOnly={readOnly}
                      value={description ?? ''}
                      onChange={(event) => onEdit(id, { description: event.currentTarget.value })}
                    />
                  </Stack>
                </Group>
              </li>
            ))}
          </ul>
        )}
      </SearchableList>
    </Section>
  );
}
