import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, unwrap } from '../api/client';
import { DialogButton } from '../ui/dialog-button';
import { FormDialog } from '../forms/form-dialog';

interface Props {
  auctionId: string;
  /** The auction's. */
  name: string;
}

/** For a closed auction whose bidders were told that their auto-buy values would be kept. */
export function SaveLodgedValues(props: Props): ReactNode {
  return (
    <DialogButton variant="default" dialog={(close) => <Dialog {...props} onClose={close} />}>
      Save values as samples
    </DialogButton>
  );
}

function Dialog({
  auctionId,
  name: auctionName,
  onClose,
}: Props & { onClose: () => void }): ReactNode {
  const form = useForm({ initialValues: { name: auctionName } });
  const navigate = useNavigate();
  const save = async (): Promise<void> => {
    const body = { auctionId, ...form.values };
    const { data } = await unwrap(api.POST('/api/v1/sample-sets/from-auction', { body }));
    await navigate(data.length === 1 ? `/samples/${data[0].id}` : '/samples');
  };
  return (
    <FormDialog
      title="Save lodged values as samples"
      submitLabel="Save the samples"
      done="The values are in your samples."
      form={form}
      onSubmit={save}
      onClose={onClose}
    >
      <Text size="sm">
        The values that bidders lodged for auto-buy become a sample set for each segment, without
        anyone's name. Bidders who chose by hand lodged nothing and are not in it.
      </Text>
      <TextInput label="Name" required {...form.getInputProps('name')} />
    </FormDialog>
  );
}
