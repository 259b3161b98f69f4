import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { RoleGate } from '../../access/session';
import { api, unwrap } from '../../api/client';
import { useAction } from '../../api/use-action';
import { Section } from '../../ui/section';
import type { Auction } from '../auction';

export function LodgedValues({ auction: { id, name } }: { auction: Auction }): ReactNode {
  const navigate = useNavigate();
  const save = useAction(
    () => unwrap(api.POST('/api/v1/sample-sets/from-auction', { body: { auctionId: id, name } })),
    {
      done: 'Saved as samples',
      onSuccess: () => void navigate('/samples'),
    },
  );
  return (
    <RoleGate>
      <Section
        title="Price your next sale from this one"
        description="Bidders were told that values lodged for auto-buy may be kept. They become a sample set for each segment, without names."
        actions={
          <Button variant="default" loading={save.isPending} onClick={() => save.mutate()}>
            Save as samples
          </Button>
        }
      />
    </RoleGate>
  );
}
