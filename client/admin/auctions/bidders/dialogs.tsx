import { NativeSelect, SegmentedControl, Textarea } from '@mantine/core';
import { type GetInputPropsReturnType, useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { about, api, type Schemas, unwrap } from '../../api/client';
import { CountInput } from '../../forms/count-input';
import { FormDialog } from '../../forms/form-dialog';
import { Note } from '../../ui/note';
import { countOf } from '../../ui/wording';
import { type Auction, bidderLabel } from '../auction';
import type { IssuedLink } from './issued-links';
import type { LinkKeeper } from './link-actions';

interface Props {
  auction: Auction;
  keeper: LinkKeeper;
  onClose: () => void;
}

export const linkOfInvitation = ({
  bidderId,
  name,
  segment,
  url,
}: Schemas['IssuedInvitationDto']): IssuedLink => ({
  id: bidderId,
  name: bidderLabel(name, bidderId),
  segment,
  url,
});

export const linkOfJoinLink = ({
  id,
  cap,
  segment,
  url,
}: Schemas['IssuedJoinLinkDto']): IssuedLink => ({
  id,
  name: `Anyone, up to ${countOf(cap, 'bidder')}`,
  segment,
  url,
});

function SegmentField({
  auction: { segments },
  ...input
}: { auction: Auction } & GetInputPropsReturnType): ReactNode {
  if (segments.length === 1) return null;
  const data = segments.map(({ id, count }) => ({
    value: id,
    label: `${id} (${count.toLocaleString()} expected)`,
  }));
  return (
    <NativeSelect
      label="Segment"
      description="The kind of bidder, which their prices depend on."
      data={data}
      {...input}
    />
  );
}

export function InviteDialog({ auction, keeper, onClose }: Props): ReactNode {
  const form = useForm({
    initialValues: { segment: auction.segments[0].id, by: 'By name', names: '', count: 1 },
  });
  const { segment, by, count } = form.values;
  // Rows pasted from a spreadsheet have tabs between their cells.
  const names = form.values.names
    .split('\n')
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
  const repeats = names.length - new Set(names).size;
  const invite = async () => {
    const body = by === 'By name' ? { segment, names } : { segment, count };
    const { data } = await unwrap(
      api.POST('/api/v1/auctions/{id}/invitations', { ...about(auction), body }),
    );
    keeper.keep(data.map(linkOfInvitation));
  };
  return (
    <FormDialog
      title="Invite bidders"
      submitLabel="Make invitations"
      form={form}
      onSubmit={invite}
      onClose={onClose}
    >
      <SegmentField auction={auction} {...form.getInputProps('segment')} />
      <SegmentedControl
        aria-label="How to invite"
        data={['By name', 'By number']}
        {...form.getInputProps('by', { withError: false })}
      />
      {by === 'By name' ? (
        <Textarea
          required
          data-autofocus
          label="Names"
          description="One on each line. You can paste a column from a spreadsheet."
          rows={6}
          {...form.getInputProps('names')}
        />
      ) : (
        <CountInput label="How many" {...form.getInputProps('count')} />
      )}
      {by === 'By name' && names.length > 0 && (
        <Note>
          {countOf(names.length, 'invitation')}.
          {repeats > 0 &&
            ` The list has ${countOf(repeats, 'repeat')}, and each line gets a turn of its own.`}
        </Note>
      )}
    </FormDialog>
  );
}

export function JoinLinkDialog({ auction, keeper, onClose }: Props): ReactNode {
  const form = useForm({
    initialValues: { segment: auction.segments[0].id, cap: null as number | null },
  });
  const { segment } = form.values;
  const cap = form.values.cap ?? auction.segments.find(({ id }) => id === segment)!.count;
  const make = async () => {
    const link = await unwrap(
      api.POST('/api/v1/auctions/{id}/join-links', { ...about(auction), body: { segment, cap } }),
    );
    keeper.keep([linkOfJoinLink(link)]);
  };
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
    </FormDialog>
  );
}
