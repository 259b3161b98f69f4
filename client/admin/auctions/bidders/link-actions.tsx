import { ConfirmDialog } from '../../forms/confirm-button';
import type { MenuAction } from '../../ui/action-menu';

interface Link {
  /** Such as "the join link for startup". */
  what: string;
  afterRevoking: string;
  onReissue: () => Promise<unknown>;
  onRevoke: () => Promise<unknown>;
}

export const linkActions = ({ what, afterRevoking, onReissue, onRevoke }: Link): MenuAction[] => [
  {
    label: 'Replace the link',
    dialog: (close) => (
      <ConfirmDialog
        title={`Replace ${what}?`}
        message="You get a new link to hand out, and every earlier one stops working."
        confirmLabel="Make a new link"
        onConfirm={onReissue}
        onClose={close}
      />
    ),
  },
  {
    label: 'Revoke the link',
    color: 'red',
    dialog: (close) => (
      <ConfirmDialog
        color="red"
        title={`Revoke ${what}?`}
        message={afterRevoking}
        confirmLabel="Revoke for good"
        onConfirm={onRevoke}
        onClose={close}
      />
    ),
  },
];
