import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { ConfirmButton } from '../../forms/confirm-button';
import type { IssuedLink } from './issued-links';

/** Holds the links whose addresses are known. Absent for someone who may not make or change links. */
export interface LinkKeeper {
  keep: (links: IssuedLink[]) => void;
  forget: (id: string) => void;
}

interface Props {
  /** Such as "the join link for startup". */
  what: string;
  afterRevoking: string;
  onReissue: () => Promise<unknown>;
  onRevoke: () => Promise<unknown>;
}

export function LinkActions({ what, afterRevoking, onReissue, onRevoke }: Props): ReactNode {
  return (
    <Group gap={4} justify="flex-end">
      <ConfirmButton
        variant="subtle"
        size="compact-xs"
        aria-label={`Replace ${what}`}
        title={`Replace ${what}?`}
        message="You get a new link to hand out, and the old one stops working."
        confirmLabel="Make a new link"
        onConfirm={onReissue}
      >
        Replace
      </ConfirmButton>
      <ConfirmButton
        variant="subtle"
        color="red"
        size="compact-xs"
        aria-label={`Revoke ${what}`}
        title={`Revoke ${what}?`}
        message={afterRevoking}
        confirmLabel="Revoke for good"
        onConfirm={onRevoke}
      >
        Revoke
      </ConfirmButton>
    </Group>
  );
}
