import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { Navigate, useNavigate, useParams } from 'react-router';

interface Props {
  base: string;
  tabs: { path: string; label: string; panel: ReactNode }[];
  /** Where an address with no tab leads; the first tab unless given. */
  start?: string;
}

/** Tabs that live in the address, as the route's `:tab`. */
export function RouteTabs({ base, tabs, start = tabs[0].path }: Props): ReactNode {
  const { tab } = useParams();
  const navigate = useNavigate();
  if (!tabs.some(({ path }) => path === tab)) return <Navigate to={`${base}/${start}`} replace />;
  return (
    <Tabs
      value={tab}
      onChange={(path) => navigate(`${base}/${path}`, { preventScrollReset: true })}
      keepMounted={false}
    >
      <Tabs.List mb="lg" className="tab-strip">
        {tabs.map(({ path, label }) => (
          <Tabs.Tab
            key={path}
            value={path}
            fw={500}
            px={{ base: 10, sm: 'md' }}
            ref={path === tab ? centreInStrip : undefined}
          >
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ path, panel }) => (
        <Tabs.Panel key={path} value={path}>
          {panel}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

/** On a phone the tabs scroll sideways. Unlike `scrollIntoView`, this never moves the page. */
function centreInStrip(tab: HTMLElement | null): void {
  const strip = tab?.parentElement;
  if (strip) strip.scrollLeft = tab.offsetLeft + (tab.offsetWidth - strip.clientWidth) / 2;
}
