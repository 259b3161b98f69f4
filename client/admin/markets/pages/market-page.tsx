import { ActionIcon, Button, Menu, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconCopy, IconDots, IconDownload, IconGavel, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { RoleGate } from '../../access/session';
import { about, api, unwrap } from '../../api/client';
import { RehearsalsTab } from '../rehearsals/rehearsals-tab';
import { FormDialog } from '../../forms/form-dialog';
import { Loaded } from '../../ui/loaded';
import { PageHeader } from '../../ui/page-header';
import { RouteTabs } from '../../ui/route-tabs';
import { type Market, marketQuery } from '../markets';
import { Overview } from '../overview';
import { PlayWithClassButton } from '../play-with-class-button';

export default function MarketPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useQuery(marketQuery(id));
  return (
    <Loaded query={query}>
      {(market) => (
        <>
          <PageHeader title={market.name} back={{ to: '/markets', label: 'Markets' }}>
            <MoreActions market={market} />
            <RoleGate>
              <Button component={Link} to={`/markets/${id}/edit`} variant="default">
                Edit
              </Button>
              <PlayWithClassButton market={market} />
              <Button
                component={Link}
                to={`/auctions/new?market=${id}`}
                leftSection={<IconGavel size={16} aria-hidden />}
              >
                Start an auction
              </Button>
            </RoleGate>
          </PageHeader>
          <RouteTabs
            base={`/markets/${id}`}
            tabs={[
              { path: 'overview', label: 'Overview', panel: <Overview market={market} /> },
              { path: 'rehearsals', label: 'Rehearse', panel: <RehearsalsTab market={market} /> },
            ]}
          />
        </>
      )}
    </Loaded>
  );
}

function MoreActions({ market: { id, name } }: { market: Market }): ReactNode {
  const [deleting, dialog] = useDisclosure();
  const navigate = useNavigate();
  const remove = async (): Promise<void> => {
    await unwrap(api.DELETE('/api/v1/markets/{id}', about({ id })));
    await navigate('/markets');
  };
  return (
    <>
      <Menu position="bottom-start">
        <Menu.Target>
          <ActionIcon variant="default" size={36} aria-label="More actions">
            <IconDots size={18} aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item
            component="a"
            href={`/api/v1/markets/${id}/file`}
            download
            leftSection={<IconDownload size={16} aria-hidden />}
          >
            Export as YAML
          </Menu.Item>
          <RoleGate>
            <Menu.Item
              component={Link}
              to={`/markets/draft?copy=${id}`}
              leftSection={<IconCopy size={16} aria-hidden />}
            >
              Make a copy
            </Menu.Item>
            <Menu.Item
              c="var(--mantine-color-error)"
              leftSection={<IconTrash size={16} aria-hidden />}
              onClick={dialog.open}
            >
              Delete
            </Menu.Item>
          </RoleGate>
        </Menu.Dropdown>
      </Menu>
      {deleting && (
        <FormDialog
          title={`Delete ${name}?`}
          submitLabel="Delete the market"
          color="red"
          done="The market was deleted."
          onSubmit={remove}
          onClose={dialog.close}
        >
          <Text size="sm">Its rehearsals go with it. Its samples and auctions stay.</Text>
        </FormDialog>
      )}
    </>
  );
}
