import { Group, Progress, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { RoleGate } from '../../access/session';
import { DialogButton } from '../../ui/dialog-button';
import { SearchableList } from '../../ui/searchable-list';
import { Section } from '../../ui/section';
import { outOf } from '../../ui/wording';
import { type Auction, hasEnded } from '../auction';
import { StockDialog } from './stock-dialog';

export function Stock({ auction }: { auction: Auction }): ReactNode {
  return (
    <Section
      title="Stock"
      actions={
        !hasEnded(auction) && (
          <RoleGate>
            <DialogButton
              variant="default"
              size="xs"
              dialog={(close) => <StockDialog auction={auction} onClose={close} />}
            >
              Change stock
            </DialogButton>
          </RoleGate>
        )
      }
    >
      <SearchableList
        rows={auction.items}
        size={8}
        noun="items"
        textOf={({ id, name }) => `${id} ${name}`}
      >
        {(items) =>
          items.map(({ id, name, stock, remaining }) => (
            <Stack key={id} gap={6}>
              <Group justify="space-between" wrap="nowrap">
                <Text size="sm" fw={500} truncate title={name}>
                  {name}
                </Text>
                <Text size="sm" c="dimmed" flex="none">
                  {remaining === 0
                    ? stock === 0
                      ? 'Withdrawn'
                      : 'Sold out'
                    : `${outOf(remaining, stock)} left`}
                </Text>
              </Group>
              <Progress
                size="sm"
                value={(100 * remaining) / (stock || 1)}
                aria-label={`${name} left`}
              />
            </Stack>
          ))
        }
      </SearchableList>
    </Section>
  );
}
