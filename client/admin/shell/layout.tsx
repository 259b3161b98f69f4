import {
  AppShell,
  Burger,
  Container,
  Group,
  Stack,
  Text,
  UnstyledButton,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import {
  IconBuildingStore,
  IconChartHistogram,
  IconGavel,
  IconHome,
  IconLogout,
  IconMoon,
  IconSettings,
  IconSun,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { NavLink, Outlet, ScrollRestoration } from 'react-router';
import { PasswordPrompt } from '../access/password-prompt';
import { useSession, useSignOut } from '../access/session';
import { Logo } from '../ui/logo';

const SECTIONS = [
  { to: '/', label: 'Home', Icon: IconHome },
  { to: '/auctions', label: 'Auctions', Icon: IconGavel },
  { to: '/markets', label: 'Markets', Icon: IconBuildingStore },
  { to: '/samples', label: 'Samples', Icon: IconChartHistogram },
  { to: '/settings', label: 'Settings', Icon: IconSettings },
];

export function Layout(): ReactNode {
  const [menuOpen, menu] = useDisclosure();
  return (
    <AppShell
      header={{ height: { base: 56, sm: 0 } }}
      navbar={{ width: 232, breakpoint: 'sm', collapsed: { mobile: !menuOpen } }}
    >
      <AppShell.Header className="sidebar" hiddenFrom="sm">
        <Group h="100%" px="md" justify="space-between">
          <Logo />
          <Burger
            opened={menuOpen}
            onClick={menu.toggle}
            color="white"
            size="sm"
            aria-label="Menu"
            aria-expanded={menuOpen}
          />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar className="sidebar" p="sm" data-open={menuOpen || undefined}>
        <a href="#page" className="sidebar-link skip-link">
          Skip to the page
        </a>
        <Group px="xs" pt="xs" pb="lg" visibleFrom="sm">
          <Logo />
        </Group>
        <Stack gap={4} flex={1}>
          {SECTIONS.map(({ to, label, Icon }) => (
            <NavLink key={to} to={to} className="sidebar-link" onClick={menu.close}>
              <Icon size={19} stroke={1.7} aria-hidden />
              {label}
            </NavLink>
          ))}
        </Stack>
        <AccountLinks />
      </AppShell.Navbar>
      <AppShell.Main>
        <Container
          id="page"
          size={1240}
          px={{ base: 'md', sm: 'xl' }}
          py={{ base: 'lg', sm: 'xl' }}
        >
          <PasswordPrompt />
          <Outlet />
        </Container>
      </AppShell.Main>
      <ScrollRestoration />
    </AppShell>
  );
}

function AccountLinks(): ReactNode {
  const session = useSession();
  const signOut = useSignOut();
  const { toggleColorScheme } = useMantineColorScheme();
  const dark = useComputedColorScheme() === 'dark';
  const SchemeIcon = dark ? IconSun : IconMoon;
  return (
    <Stack gap={4}>
      <Stack gap={0} px="sm" pb="xs">
        <Text size="sm" fw={600} truncate>
          {session.name}
        </Text>
        <Text size="xs" c="brand.2" tt="capitalize">
          {session.role}
        </Text>
      </Stack>
      <UnstyledButton className="sidebar-link" onClick={toggleColorScheme}>
        <SchemeIcon size={19} stroke={1.7} aria-hidden />
        {dark ? 'Light mode' : 'Dark mode'}
      </UnstyledButton>
      <UnstyledButton className="sidebar-link" onClick={signOut}>
        <IconLogout size={19} stroke={1.7} aria-hidden />
        Sign out
      </UnstyledButton>
    </Stack>
  );
}
