import { Button, FileButton, Group, Text, Textarea } from '@mantine/core';
import { IconFileSpreadsheet, IconUpload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { RemoveButton } from '../../ui/list-buttons';
import { Note } from '../../ui/note';
import type { PeopleList } from './use-people-list';

export function PeopleInput({ list }: { list: PeopleList }): ReactNode {
  const { text, setText, file, setFile } = list;
  if (file) {
    return (
      <Group gap="xs" wrap="nowrap">
        <IconFileSpreadsheet size={20} aria-hidden />
        <Text size="sm" fw={550} truncate flex={1}>
          {file.name}
        </Text>
        <RemoveButton what="the file" onClick={() => setFile(null)} />
      </Group>
    );
  }
  return (
    <>
      <Textarea
        data-autofocus
        label="Names and addresses"
        description="One person on each line. You can paste from a spreadsheet or from a mail's To line."
        placeholder={'Ada Example, ada@example.com\nMade-up Ltd, sales@made-up.example'}
        rows={4}
        resize="vertical"
        value={text}
        onChange={(event) => setText(event.currentTarget.value)}
      />
      <Group gap="xs">
        <FileButton onChange={setFile}>
          {(props) => (
            <Button
              variant="default"
              size="xs"
              leftSection={<IconUpload size={15} aria-hidden />}
              {...props}
            >
              Upload a file
            </Button>
          )}
        </FileButton>
        <Note>Excel (.xlsx), CSV, vCard or text.</Note>
      </Group>
    </>
  );
}
