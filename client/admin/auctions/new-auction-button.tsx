import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { RoleGate } from '../access/session';

export function NewAuctionButton(): ReactNode {
  return (
    <RoleGate>
      <Button component={Link} to="/auctions/new" leftSection={<IconPlus size={16} aria-hidden />}>
        New auction
      </Button>
    </RoleGate>
  );
}
