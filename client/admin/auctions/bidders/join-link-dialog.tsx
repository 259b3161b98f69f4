import { Checkbox } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { about, api, unwrap } from '../../api/client';
import { CountInput } from '../../forms/count-input';
import { FormDialog } from '../../forms/form-dialog';
import type { Auction } from '../auction';
import { useSendsMail } from '../mail/use-sends-mail';
import { type LinkKeeper, linkOfJoinLink } from './link-keeper';
import { SegmentField } from './segment-field';

interface Props {
  auction: Auction;
  keeper: LinkKeeper;
  onClose: () => void;
}

export function JoinLinkDialog({ auction, keeper, onClose }: Props): ReactNode {
  const sendsMail = useSendsMail();
  const form = useForm({
    initialValues: { segment: auction.segments[0].id, cap: null as number | null, asksWho: true },
  });
  const { segment, asksWho } = form.values;
  const cap = form.values.cap ?? auction.segments.find(({ id }) => id === segment)!.count;
  const make = async () => {
    const body = { segment, cap, asksWho };
    const link = await unwrap(
      api.POST('/api/v1/auctions/{id}/join-links', { ...about(auction), body }),
    );
    keeper.keep([linkOfJoinLink(link)]);
  };
  const whenAsked = sendsMail
    ? 'Each address gets one place, once its owner has confirmed it by mail.'
    : 'Each address gets one place. With no mail server set up, addresses are taken on trust.';
  return (
    <FormDialog
      title="New join link"
      submitLabel="Make the link"
      form={form}
      onSubmit={make}
      onClose={onClose}
    >
      <SegmentField auction={auction} {...form.getInputProps('segment')} />
      <CountInput
        label="Most bidders"
        description="The link stops working once this many have joined."
        {...form.getInputProps('cap')}
        value={cap}
      />
      <Checkbox
        label="Ask for a name and an email address"
        description={
          asksWho ? whenAsked : 'Anyone can then join twice, and you may not know who owes you.'
        }
        {...form.getInputProps('asksWho', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}
