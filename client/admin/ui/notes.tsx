import { Alert, List } from '@mantine/core';
import { IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  title?: string;
  notes: string[];
  /** For notes that ask for no action. */
  calm?: boolean;
  children?: ReactNode;
}

/** What a seller should know before going on. With nothing to say, it takes no room. */
export function Notes({ title, notes, calm, children }: Props): ReactNode {
  if (notes.length === 0) return null;
  const Icon = calm ? IconInfoCircle : IconAlertTriangle;
  return (
    <Alert role="note" color={calm ? 'blue' : 'yellow'} title={title} icon={<Icon aria-hidden />}>
      {notes.length === 1 ? (
        notes[0]
      ) : (
        <List size="sm" spacing={4} style={{ overflowWrap: 'anywhere' }}>
          {notes.map((note) => (
            <List.Item key={note}>{note}</List.Item>
          ))}
        </List>
      )}
      {children}
    </Alert>
  );
}
