import { Button, FileButton } from '@mantine/core';
import { IconPhotoPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { Notes } from '../../ui/notes';
import { outOf } from '../../ui/wording';
import { PICTURE_TYPES, UPLOADS, uploadPicture } from './requests';
import type { ItemEdit, ShopItem } from './shop-edits';

const PROBLEMS_LISTED = 8;

interface Props {
  items: ShopItem[];
  onEdit: (id: string, edit: ItemEdit) => void;
}

/** "Keynote_slot" and "keynote slot" are the same name. */
const plain = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();

/** Gives each file to the item that it is named after. */
export function ManyPictures({ items, onEdit }: Props): ReactNode {
  const [progress, setProgress] = useState('');
  const forgetFiles = useRef<() => void>(null);
  const upload = useMutation({
    mutationKey: UPLOADS,
    async mutationFn(files: File[]) {
      const idOf = new Map([
        ...items.map(({ id, name }) => [plain(name), id] as const),
        ...items.map(({ id }) => [plain(id), id] as const),
      ]);
      const problems: string[] = [];
      for (const [done, file] of files.entries()) {
        setProgress(outOf(done + 1, files.length));
        const id = idOf.get(plain(file.name.replace(/\.[^.]+$/, '')));
        try {
          if (id === undefined) problems.push(`No item is named like “${file.name}”.`);
          else onEdit(id, { picture: await uploadPicture(file) });
        } catch (error) {
          problems.push((error as Error).message);
        }
      }
      return problems;
    },
    onSettled: () => forgetFiles.current?.(),
  });
  const problems = upload.data ?? [];
  const unlisted = problems.length - PROBLEMS_LISTED;
  return (
    <>
      <FileButton
        multiple
        accept={PICTURE_TYPES}
        resetRef={forgetFiles}
        onChange={(files) => upload.mutate(files)}
      >
        {(props) => (
          <Button
            {...props}
            variant="default"
            size="xs"
            w="fit-content"
            leftSection={<IconPhotoPlus size={15} aria-hidden />}
            disabled={upload.isPending}
          >
            {upload.isPending ? `Adding ${progress}` : 'Add many pictures'}
          </Button>
        )}
      </FileButton>
      <Notes
        title="Some pictures were not added"
        notes={[
          ...problems.slice(0, PROBLEMS_LISTED),
          ...(unlisted > 0 ? [`And ${unlisted} more.`] : []),
        ]}
      />
    </>
  );
}
