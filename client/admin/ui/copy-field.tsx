import { Button, Group, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function CopyButton({
  value,
  label = 'Copy',
}: {
  value: string;
  label?: string;
}): ReactNode {
  const { copy, copied, error } = useClipboard();
  const Icon = copied ? IconCheck : IconCopy;
  return (
    <Button
      variant="default"
      leftSection={<Icon size={16} aria-hidden />}
      onClick={() => copy(value)}
    >
      {/* Browsers keep the clipboard from a page that is neither on HTTPS nor on this machine. */}
      {error ? 'Select it to copy' : copied ? 'Copied' : label}
    </Button>
  );
}

/** A link, token or hash, to be taken elsewhere. */
export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <Group gap="xs" align="flex-end" wrap="nowrap" w="100%">
      <TextInput
        readOnly
        flex={1}
        label={label}
        value={value}
        onFocus={(event) => event.currentTarget.select()}
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      />
      <CopyButton value={value} />
    </Group>
  );
}
