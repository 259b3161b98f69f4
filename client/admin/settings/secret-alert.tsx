import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { CopyField } from '../ui/copy-field';

export function SecretAlert({ label, secret }: { label: string; secret: string }): ReactNode {
  return (
    <Alert color="yellow" title="Copy this now: it is shown only once">
      <CopyField label={label} value={secret} />
    </Alert>
  );
}
