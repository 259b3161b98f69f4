import { useForm } from '@mantine/form';
import { IconRobot } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { about, api, unwrap } from '../../api/client';
import { CountInput } from '../../forms/count-input';
import { DialogButton } from '../../ui/dialog-button';
import { FormDialog } from '../../forms/form-dialog';
import { Note } from '../../ui/note';
import type { Auction } from '../auction';

const MAX_AT_ONCE = 1000;

export function SimulateButton({ auction }: { auction: Auction }): ReactNode {
  return (
    <DialogButton
      variant="default"
      leftSection={<IconRobot size={16} aria-hidden />}
      dialog={(close) => <SimulateDialog auction={auction} onClose={close} />}
    >
      Simulate bidders
    </DialogButton>
  );
}

function SimulateDialog({
  auction,
  onClose,
}: {
  auction: Auction;
  onClose: () => void;
}): ReactNode {
  const missing = auction.segments.reduce(
    (sum, { count, seats, served }) => sum + Math.max(0, count - seats - served),
    0,
  );
  const form = useForm({
    initialValues: { count: Math.min(MAX_AT_ONCE, missing || 10), thinkSeconds: 2 },
  });
  const body = form.values;
  return (
    <FormDialog
      title="Add simulated bidders"
      submitLabel="Add them"
      done="Simulated bidders are joining"
      form={form}
      onSubmit={() =>
        unwrap(api.POST('/api/v1/auctions/{id}/simulated-bidders', { ...about(auction), body }))
      }
      onClose={onClose}
    >
      <Note>
        Each draws its values from your samples, joins, and takes the bundle that suits it best.
      </Note>
      <CountInput label="How many" {...form.getInputProps('count')} />
      <CountInput
        label="Seconds that each takes to choose"
        {...form.getInputProps('thinkSeconds')}
      />
    </FormDialog>
  );
}
