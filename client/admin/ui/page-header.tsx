import { Anchor, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconChevronLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface Props {
  title: string;
  description?: ReactNode;
  badge?: ReactNode;
  back?: { to: string; label: string };
  /** The page's actions. */
  children?: ReactNode;
}

export function PageHeader({ title, description, badge, back, children }: Props): ReactNode {
  useDocumentTitle(`${title} · Sibyl`);
  return (
    <Group justify="space-between" align="flex-end" mb="lg">
      <Stack gap={4} align="flex-start" flex="1 1 20rem" miw={0}>
        {back && (
          <Anchor component={Link} to={back.to} size="sm" c="dimmed" display="flex" ml={-4}>
            <IconChevronLeft size={18} aria-hidden />
            {back.label}
          </Anchor>
        )}
        <Group gap="sm">
          <Title order={1}>{title}</Title>
          {badge}
        </Group>
        {description && (
          <Text c="dimmed" size="sm" maw={680}>
            {description}
          </Text>
        )}
      </Stack>
      {children && <Group gap="xs">{children}</Group>}
    </Group>
  );
}
