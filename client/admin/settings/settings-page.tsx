import { Button } from '@mantine/core';
import { IconExternalLink } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useCan } from '../access/session';
import { PageHeader } from '../ui/page-header';
import { RouteTabs } from '../ui/route-tabs';
import { ApiTokens } from './api-tokens';
import { OwnAccount } from './own-account';
import { Team } from './team';
import { Webhooks } from './webhooks';

const OWN_TABS = [{ path: 'account', label: 'Account', panel: <OwnAccount /> }];
const OWNER_TABS = [
  ...OWN_TABS,
  { path: 'team', label: 'Team', panel: <Team /> },
  { path: 'tokens', label: 'API tokens', panel: <ApiTokens /> },
  { path: 'webhooks', label: 'Webhooks', panel: <Webhooks /> },
];

export default function SettingsPage(): ReactNode {
  return (
    <>
      <PageHeader title="Settings">
        <Button
          component="a"
          href="/api/docs"
          target="_blank"
          variant="default"
          rightSection={<IconExternalLink size={16} aria-hidden />}
        >
          API reference
        </Button>
      </PageHeader>
      <RouteTabs base="/settings" tabs={useCan('owner') ? OWNER_TABS : OWN_TABS} />
    </>
  );
}
