import { Button, Group, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  value: string;
  hideLabel?: boolean;
}

/** A link, token or hash, to be taken elsewhere. */
export function CopyField({ label, value, hideLabel }: Props): ReactNode {
  const { copy, copied, error } = useClipboard();
  const Icon = copied ? IconCheck : IconCopy;
  return (
    <Group gap="xs" align="flex-end" wrap="nowrap" w="100%">
      <TextInput
        readOnly
        flex={1}
        {...(hideLabel ? { 'aria-label': label } : { label })}
        value={value}
        onFocus={(event) => event.currentTarget.select()}
        styles={{
          input: { fontFamily: 'var(--mantine-font-family-monospace)', textOverflow: 'ellipsis' },
        }}
      />
      <Button
        variant="default"
        flex="none"
        leftSection={<Icon size={16} aria-hidden />}
        onClick={() => copy(value)}
      >
        {/* Browsers keep the clipboard from a page that is neither on HTTPS nor on this machine. */}
        {error ? 'Select it to copy' : copied ? 'Copied' : 'Copy'}
      </Button>
    </Group>
  );
}
