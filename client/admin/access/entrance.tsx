import { Card, Stack, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Logo } from '../ui/logo';

/** The frame of what is shown before signing in. */
export function Entrance({ title, children }: { title: string; children: ReactNode }): ReactNode {
  useDocumentTitle(`${title} · Sibyl`);
  return (
    <main className="entrance">
      <Stack w="100%" maw={400} align="center" gap="xl">
        <Logo />
        <Card w="100%" padding="xl" shadow="sm">
          <Stack>
            <Title order={1}>{title}</Title>
            {children}
          </Stack>
        </Card>
      </Stack>
    </main>
  );
}
