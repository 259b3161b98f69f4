import { Button, Card, Group, Modal, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useBeforeUnload, useBlocker } from 'react-router';
import { ErrorAlert } from '../ui/loaded';

/** Pass this to `navigate` once a form is saved, to leave it without being asked. */
export const SAVED = { state: 'saved', replace: true };

interface Props {
  /** Whether leaving the page would lose something. */
  unsaved: boolean;
  error: Error | null;
  children: ReactNode;
}

/** The foot of a long form. It stays in view, and asks before unsaved work is left behind. */
export function SaveBar({ unsaved, error, children }: Props): ReactNode {
  const blocker = useBlocker(({ nextLocation }) => unsaved && nextLocation.state !== SAVED.state);
  useBeforeUnload((event) => unsaved && event.preventDefault());
  const stay = (): void => blocker.reset?.();
  return (
    <Card
      className="save-bar"
      pos="sticky"
      bottom={12}
      padding="sm"
      shadow="md"
      style={{ zIndex: 5 }}
    >
      <Stack gap="sm">
        <ErrorAlert error={error} title="Nothing was saved" />
        <Group justify="flex-end" gap="xs">
          {children}
        </Group>
      </Stack>
      <Modal opened={blocker.state === 'blocked'} onClose={stay} title="Leave without saving?">
        <Text size="sm">What you entered on this page will be lost.</Text>
        <Group justify="flex-end" gap="xs" mt="md">
          <Button variant="default" onClick={stay}>
            Stay
          </Button>
          <Button color="red" onClick={() => blocker.proceed?.()}>
            Leave
          </Button>
        </Group>
      </Modal>
    </Card>
  );
}
