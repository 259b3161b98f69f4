import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, unwrap } from '../api/client';
import { DialogButton } from '../ui/dialog-button';
import { FormDialog } from '../forms/form-dialog';

const SOURCES = {
  lodged: {
    route: '/api/v1/sample-sets/from-auction',
    button: 'Save values as samples',
    title: 'Save lodged values as samples',
    about:
      "The values that bidders lodged for auto-buy become a sample set for each segment, without anyone's name. Bidders who chose by hand lodged nothing and are not in it.",
  },
  corrected: {
    route: '/api/v1/sample-sets/corrected',
    button: 'Save corrected samples',
    title: 'Save the corrected samples',
    about:
      'The samples that this auction began with, moved by what it has learnt, become a new sample set for each segment. Start your next sale from them. The old samples stay as they are.',
  },
} as const;

interface Props {
  source: keyof typeof SOURCES;
  auctionId: string;
  /** The auction's. */
  name: string;
}

/** For a closed auction. */
export function SaveFromAuction(props: Props): ReactNode {
  return (
    <DialogButton variant="default" dialog={(close) => <Dialog {...props} onClose={close} />}>
      {SOURCES[props.source].button}
    </DialogButton>
  );
}

function Dialog({ source, auctionId, name, onClose }: Props & { onClose: () => void }): ReactNode {
  const { route, title, about } = SOURCES[source];
  const form = useForm({ initialValues: { name } });
  const navigate = useNavigate();
  const save = async (): Promise<void> => {
    const { data } = await unwrap(api.POST(route, { body: { auctionId, ...form.values } }));
    await navigate(data.length === 1 ? `/samples/${data[0].id}` : '/samples');
  };
  return (
    <FormDialog
      title={title}
      submitLabel="Save the samples"
      done="The values are in your samples."
      form={form}
      onSubmit={save}
      onClose={onClose}
    >
      <Text size="sm">{about}</Text>
      <TextInput label="Name" required {...form.getInputProps('name')} />
    </FormDialog>
  );
}
