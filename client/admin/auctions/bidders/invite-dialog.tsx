import { Checkbox, SegmentedControl } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useState } from 'react';
import { about, api, type Schemas, unwrap } from '../../api/client';
import { notify } from '../../api/use-action';
import { CountInput } from '../../forms/count-input';
import { FormDialog } from '../../forms/form-dialog';
import type { Field } from '../../forms/refusal';
import { ErrorAlert } from '../../ui/loaded';
import { Note } from '../../ui/note';
import { countOf } from '../../ui/wording';
import type { Auction } from '../auction';
import { useSendsMail } from '../mail/use-sends-mail';
import { PeopleInput } from '../people/people-input';
import { PeoplePreview } from '../people/people-preview';
import { type Reading, usePeopleList } from '../people/use-people-list';
import { type LinkKeeper, linkOfInvitation } from './link-keeper';
import { SegmentField } from './segment-field';

const [FROM_A_LIST, BY_NUMBER] = ['From a list', 'By number'];

const FIELDS: Field[] = [
  { place: 'segment', path: 'segment' },
  { place: 'count', path: 'count' },
  { place: 'people', name: 'Nobody was invited', hasParts: true },
];

interface Props {
  auction: Auction;
  keeper: LinkKeeper;
  onClose: () => void;
}

export function InviteDialog({ auction, keeper, onClose }: Props): ReactNode {
  const sendsMail = useSendsMail();
  const form = useForm({
    initialValues: { segment: auction.segments[0].id, by: FROM_A_LIST, count: 1 },
  });
  const { segment, by, count } = form.values;
  const list = usePeopleList();
  const { reading } = list;
  const [wantsMail, setWantsMail] = useState<boolean>();
  // Held as the reading itself, so that a changed list asks again.
  const [accepted, setAccepted] = useState<Reading>();
  const people = reading?.people ?? [];
  const hasProblems = Boolean(reading?.problems.length);
  const hasAddresses = people.some(({ email }) => email);
  const send = wantsMail ?? sendsMail ?? false;
  const isReady = list.isCurrent && people.length > 0 && (!hasProblems || accepted === reading);

  const invite = async () => {
    const body = by === BY_NUMBER ? { segment, count } : { segment, people, send };
    const { data } = await unwrap(
      api.POST('/api/v1/auctions/{id}/invitations', { ...about(auction), body }),
    );
    keeper.keep(data.map((each) => ({ ...linkOfInvitation(each), wasInvited: !each.isNew })));
    notify(outcomeOf(data));
  };
  return (
    <FormDialog
      size="lg"
      title="Invite bidders"
      submitLabel="Make invitations"
      disabled={by === FROM_A_LIST && !isReady}
      form={form}
      fields={() => FIELDS}
      onSubmit={invite}
      onClose={onClose}
    >
      <SegmentField auction={auction} {...form.getInputProps('segment')} />
      <SegmentedControl
        aria-label="How to invite"
        data={[FROM_A_LIST, BY_NUMBER]}
        {...form.getInputProps('by', { withError: false })}
      />
      {by === BY_NUMBER ? (
        <>
          <CountInput label="How many" {...form.getInputProps('count')} />
          <Note>For handing out in a room. These bidders get no mail, and buy under no name.</Note>
        </>
      ) : (
        <>
          <PeopleInput list={list} />
          <ErrorAlert error={list.error} title="This list cannot be read" />
          {reading && <PeoplePreview reading={reading} />}
          {hasProblems && people.length > 0 && (
            <Checkbox
              label="Leave out what cannot be read"
              checked={accepted === reading}
              onChange={(event) => setAccepted(event.currentTarget.checked ? reading : undefined)}
            />
          )}
          {hasAddresses && (
            <Checkbox
              label="Mail them their links"
              description={
                sendsMail
                  ? 'Anyone who has had their invitation is not mailed again.'
                  : 'No mail server is set up, so the mails wait in the Mail tab for you to pass on.'
              }
              checked={send}
              onChange={(event) => setWantsMail(event.currentTarget.checked)}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}

function outcomeOf(issued: Schemas['IssuedInvitationDto'][]): string {
  const known = issued.filter(({ isNew }) => !isNew).length;
  if (known === issued.length) return 'Everyone on the list was invited already';
  const made = `${countOf(issued.length - known, 'bidder')} invited`;
  return known > 0 ? `${made}, and ${known.toLocaleString()} invited already` : made;
}
