import { Group, Stack, Text, ThemeIcon, VisuallyHidden } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export interface Step {
  title: string;
  description: ReactNode;
  done: boolean;
  action?: ReactNode;
}

/** Things to do, in order, with a tick on those that are done. */
export function Steps({ steps }: { steps: Step[] }): ReactNode {
  return (
    <ol className="rows">
      {steps.map(({ title, description, done, action }, index) => (
        <Group key={title} component="li" py="md" align="flex-start" wrap="nowrap">
          <ThemeIcon
            radius="xl"
            size={32}
            fz="sm"
            fw={650}
            variant="light"
            color={done ? 'green' : 'brand'}
            aria-hidden
          >
            {done ? <IconCheck size={18} /> : index + 1}
          </ThemeIcon>
          <Group flex={1} gap="xs" miw={0} align="flex-start">
            <Stack gap={2} flex="1 1 16rem">
              <Text fw={600} size="sm">
                {title}
                {done && <VisuallyHidden> (done)</VisuallyHidden>}
              </Text>
              <Text size="sm" c="dimmed">
                {description}
              </Text>
            </Stack>
            {action}
          </Group>
        </Group>
      ))}
    </ol>
  );
}
