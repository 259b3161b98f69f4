import { EmptyState as Empty } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  icon: Icon;
  title: string;
  description?: ReactNode;
  /** What to do about it. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, description, children }: Props): ReactNode {
  return (
    <Empty
      variant="light"
      py="xl"
      maw={460}
      mx="auto"
      icon={<Icon stroke={1.5} aria-hidden />}
      title={title}
      description={description}
    >
      {children && <Empty.Actions>{children}</Empty.Actions>}
    </Empty>
  );
}
