import { Button } from '@mantine/core';
import { IconAlertTriangle, IconMapOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { EmptyState } from '../ui/empty-state';
import { PageHeader } from '../ui/page-header';

export function NotFound(): ReactNode {
  return (
    <>
      <PageHeader title="Page not found" />
      <EmptyState icon={IconMapOff} title="Nothing lives at this address">
        <Button component={Link} to="/auctions">
          Go to the auctions
        </Button>
      </EmptyState>
    </>
  );
}

/** Most often a page's script is gone because the server was upgraded, which a reload mends. */
export function RouteError(): ReactNode {
  return (
    <EmptyState
      icon={IconAlertTriangle}
      title="This page could not be shown"
      description="Nothing that was saved is lost, and open auctions carry on."
    >
      <Button onClick={() => location.reload()}>Reload</Button>
    </EmptyState>
  );
}
