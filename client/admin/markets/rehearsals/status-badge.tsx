import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { RehearsalSummary } from './rehearsals';

const LOOKS: Record<RehearsalSummary['status'], [label: string, color: string]> = {
  queued: ['Waiting', 'gray'],
  running: ['Running', 'blue'],
  done: ['Done', 'green'],
  failed: ['Failed', 'red'],
  cancelled: ['Cancelled', 'gray'],
};

export function RehearsalBadge({ status }: Pick<RehearsalSummary, 'status'>): ReactNode {
  const [label, color] = LOOKS[status];
  return <Badge color={color}>{label}</Badge>;
}
