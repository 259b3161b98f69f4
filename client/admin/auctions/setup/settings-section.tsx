import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { about, api, type Schemas, unwrap } from '../../api/client';
import { FormSection } from '../../forms/form-section';
import type { Auction } from '../auction';
import { draftOf, fieldsOf, type SettingsDraft, type SettingsForm } from './settings-draft';

interface Props {
  auction: Auction;
  title: string;
  description?: string;
  /** Ends "Save …". */
  what: string;
  request: (draft: SettingsDraft, hasOpened: boolean) => Schemas['EditAuctionDto'];
  Fields: (props: { form: SettingsForm; hasOpened: boolean }) => ReactNode;
}

/** One part of an auction's settings, which is saved by itself. */
export function SettingsSection({ auction, what, request, Fields, ...heading }: Props): ReactNode {
  const form = useForm({ initialValues: draftOf(auction) });
  const hasOpened = auction.status !== 'draft';
  const body = request(form.values, hasOpened);
  return (
    <FormSection
      {...heading}
      submitLabel={`Save ${what}`}
      done={`${what.charAt(0).toUpperCase()}${what.slice(1)} saved`}
      form={form}
      fields={() => fieldsOf(form.values)}
      onSubmit={() => unwrap(api.PATCH('/api/v1/auctions/{id}', { ...about(auction), body }))}
    >
      <Fields form={form} hasOpened={hasOpened} />
    </FormSection>
  );
}
