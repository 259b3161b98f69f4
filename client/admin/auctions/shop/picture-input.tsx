import { Button, FileButton, Loader, Stack } from '@mantine/core';
import { IconPhotoPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef } from 'react';
import { useCan } from '../../access/session';
import { notify } from '../../api/use-action';
import { PICTURE_TYPES, UPLOADS, uploadPicture } from './requests';
import type { Picture } from './shop-edits';

interface Props {
  /** Such as "your logo". */
  what: string;
  value: Picture | null;
  onChange: (picture: Picture | null) => void;
}

/** A square that shows a picture, and takes another by a press or a drop. */
export function PictureInput({ what, value, onChange }: Props): ReactNode {
  const canEdit = useCan('operator');
  const forgetFile = useRef<() => void>(null);
  const upload = useMutation({
    mutationKey: UPLOADS,
    mutationFn: async (file: File) => onChange(await uploadPicture(file)),
    onError: ({ message }) => notify(message, 'red'),
  });
  const take = (file: File | null): void => {
    if (file && canEdit) upload.mutate(file);
    forgetFile.current?.();
  };
  const face = value ? (
    <img src={value.small} alt="" />
  ) : (
    <IconPhotoPlus size={26} stroke={1.5} aria-hidden />
  );
  return (
    <Stack gap={2}>
      <FileButton accept={PICTURE_TYPES} resetRef={forgetFile} onChange={take}>
        {(props) => (
          <button
            {...props}
            type="button"
            className="picture-input mantine-focus-auto"
            aria-label={`${value ? 'Change' : 'Add'} ${what}`}
            disabled={!canEdit}
            onDragOver={(event) => event.preventDefault()}
            onDrop={(event) => {
              event.preventDefault();
              take(event.dataTransfer.files.item(0));
            }}
          >
            {upload.isPending ? <Loader size="sm" /> : face}
          </button>
        )}
      </FileButton>
      {value && canEdit && (
        <Button
          variant="subtle"
          color="gray"
          size="compact-xs"
          h={24}
          aria-label={`Remove ${what}`}
          onClick={() => onChange(null)}
        >
          Remove
        </Button>
      )}
    </Stack>
  );
}
