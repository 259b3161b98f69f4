import './shop.css';
import { Button, Text } from '@mantine/core';
import { useIsMutating, useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo, useState } from 'react';
import { RoleGate } from '../../access/session';
import { about, api, unwrap } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { Form } from '../../forms/form';
import { SaveBar } from '../../forms/save-bar';
import { useSubmit } from '../../forms/use-submit';
import { Loaded } from '../../ui/loaded';
import { ItemsSection } from './items-section';
import { Preview } from './preview';
import { shopQuery, UPLOADS } from './requests';
import { SellerSection } from './seller-section';
import {
  changesOf,
  edited,
  fieldsOf,
  hasChanges,
  NO_EDITS,
  type Shop,
  withItem,
} from './shop-edits';

export function ShopTab({ auctionId }: { auctionId: string }): ReactNode {
  return (
    <Loaded query={useQuery(shopQuery(auctionId))}>{(saved) => <ShopForm saved={saved} />}</Loaded>
  );
}

function ShopForm({ saved }: { saved: Shop }): ReactNode {
  const [edits, setEdits] = useState(NO_EDITS);
  const shop = useMemo(() => edited(saved, edits), [saved, edits]);
  const isUploading = useIsMutating({ mutationKey: UPLOADS }) > 0;
  const changes = changesOf(saved, edits);
  const isUnsaved = hasChanges(changes) || isUploading;
  const save = useSubmit(
    async () => {
      const request = { ...about(saved.auction), body: changes };
      const stored = await unwrap(api.PATCH('/api/v1/auctions/{id}/storefront', request));
      queryClient.setQueryData(shopQuery(saved.auction.id).queryKey, stored);
      // What was typed while the request was on its way is still to be saved.
      setEdits((latest) => (latest === edits ? NO_EDITS : latest));
    },
    { fields: () => fieldsOf(changes), done: 'The shop page is saved.' },
  );
  return (
    <div className="shop">
      <Form submit={save}>
        <SellerSection
          seller={shop.seller}
          onEdit={(edit) => setEdits((all) => ({ ...all, seller: { ...all.seller, ...edit } }))}
        />
        <ItemsSection
          items={shop.items}
          onEdit={(id, edit) => setEdits((all) => withItem(all, id, edit))}
        />
        <RoleGate>
          <SaveBar unsaved={isUnsaved} error={save.error}>
            <Text size="sm" c="dimmed" flex={1}>
              {isUnsaved ? 'Not saved yet' : 'All is saved'}
            </Text>
            <Button type="submit" loading={save.isPending} disabled={isUploading}>
              Save the shop page
            </Button>
          </SaveBar>
        </RoleGate>
      </Form>
      <Preview shop={shop} />
    </div>
  );
}
