import { Button, Group, Modal, Stack, Textarea } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { CopyField } from '../../ui/copy-field';

/** The last one, since names and the seller's own words come before it and may hold others. */
const linkIn = (text: string): string | undefined => text.match(/^https?:\/\/\S+#\S+$/gm)?.at(-1);

interface Props {
  letter: Schemas['LetterDto'];
  onClose: () => void;
}

/** A mail that has not been sent, for the seller to pass on. */
export function LetterDialog({ letter: { address, subject, text }, onClose }: Props): ReactNode {
  const { copy, copied, error } = useClipboard();
  const link = linkIn(text);
  return (
    <Modal opened onClose={onClose} title="Pass this mail on" size="lg">
      <Stack>
        <CopyField label="To" value={address} />
        <CopyField label="Subject" value={subject} />
        {link && <CopyField label="Their link" value={link} />}
        <Textarea readOnly label="Text" rows={10} resize="vertical" value={text} />
        <Group justify="flex-end">
          <Button onClick={() => copy(text)}>
            {error ? 'Select it to copy' : copied ? 'Copied' : 'Copy the text'}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
