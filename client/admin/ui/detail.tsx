import { Text, type TextProps } from '@mantine/core';
import type { ReactNode } from 'react';

/** Small print under the main text of a row. With nothing to say, it takes no room. */
export function Detail({ children, ...text }: TextProps & { children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <Text size="xs" c="dimmed" className="user-text" {...text}>
      {children}
    </Text>
  );
}
