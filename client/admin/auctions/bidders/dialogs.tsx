import { NativeSelect, SegmentedControl, Textarea } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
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

function useSegmentField({ segments }: Auction): [string, ReactNode] {
  const [segment, setSegment] = useInputState(segments[0].id);
  const data = segments.map(({ id, count }) => ({
    value: id,
    label: `${id} (${count.toLocaleString()} expected)`,
  }));
  return [
    segment,
    segments.length > 1 && (
      <NativeSelect
        label="Segment"
        description="The kind of bidder, which their prices depend on."
        data={data}
        value={segment}
        onChange={setSegment}
      />
    ),
  ];
}

export function InviteDialog({ auction, keeper, onClose }: Props): ReactNode {
  const [segment, segmentField] = useSegmentField(auction);
  const [by, setBy] = useState('By name');
  const [text, setText] = useInputState('');
  const [count, setCount] = useState(1);
  // Rows pasted from a spreadsheet have tabs between their cells.
  const names = text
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
      onSubmit={invite}
      onClose={onClose}
    >
      {segmentField}
      <SegmentedControl
        aria-label="How to invite"
        data={['By name', 'By number']}
        value={by}
        onChange={setBy}
      />
      {by === 'By name' ? (
        <Textarea
          required
          data-autofocus
          label="Names"
          description="One on each line. You can paste a column from a spreadsheet."
          rows={6}
          value={text}
          onChange={setText}
        />
      ) : (
        <CountInput label="How many" value={count} onChange={setCount} />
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
  const [segment, segmentField] = useSegmentField(auction);
  const [typedCap, setCap] = useState<number>();
  const cap = typedCap ?? auction.segments.find(({ id }) => id === segment)!.count;
  const make = async () => {
    const link = await unwrap(
      api.POST('/api/v1/auctions/{id}/join-links', { ...about(auction), body: { segment, cap } }),
    );
    keeper.keep([linkOfJoinLink(link)]);
  };
  return (
    <FormDialog title="New join link" submitLabel="Make the link" onSubmit={make} onClose={onClose}>
      {segmentField}
      <CountInput
        label="Most bidders"
        description="The link stops working once this many have joined."
        value={cap}
        onChange={setCap}
      />
    </FormDialog>
  );
}
