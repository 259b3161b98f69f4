import type { ComponentType } from 'react';
import { createBrowserRouter, Outlet, type RouteObject } from 'react-router';
import { SessionGate } from './access/session-gate';
import { SignInLinkPage } from './access/sign-in-link-page';
import { Layout } from './shell/layout';
import { NotFound, RouteError } from './shell/route-error';

/** A page is the default export of its file, and is fetched on the first visit. */
const page = (path: string, load: () => Promise<{ default: ComponentType }>): RouteObject => ({
  path,
  lazy: async () => ({ Component: (await load()).default }),
});

const pages: RouteObject[] = [
  page('/', () => import('./home/home-page')),
  page('auctions', () => import('./auctions/pages/auctions-page')),
  page('auctions/new', () => import('./auctions/pages/new-auction-page')),
  page('auctions/:id/:tab?', () => import('./auctions/pages/auction-page')),
  page('settings/:tab?', () => import('./settings/settings-page')),

  // Samples, markets and rehearsals
  page('samples', () => import('./samples/library-page')),
  page('samples/new', () => import('./samples/upload/upload-page')),
  page('samples/build', () => import('./samples/builder/builder-page')),
  page('samples/:id', () => import('./samples/sample-set-page')),
  page('samples/:id/upload', () => import('./samples/upload/upload-page')),
  page('samples/:id/edit', () => import('./samples/builder/builder-page')),
  page('samples/:id/prices', () => import('./markets/prices/prices-page')),
  page('markets', () => import('./markets/pages/markets-page')),
  page('markets/new', () => import('./markets/pages/start-page')),
  page('markets/prices', () => import('./markets/prices/prices-page')),
  page('markets/draft', () => import('./markets/editor/editor-page')),
  page('markets/:id/edit', () => import('./markets/editor/editor-page')),
  page('markets/:id/:tab?', () => import('./markets/pages/market-page')),
  page('rehearsals/:id', () => import('./markets/rehearsals/rehearsal-page')),

  { path: '*', Component: NotFound },
];

export const router = createBrowserRouter(
  [
    { path: 'sign-in', Component: SignInLinkPage, ErrorBoundary: RouteError },
    {
      ...page('demo/:id/:tab?', () => import('./auctions/pages/demo-page')),
      ErrorBoundary: RouteError,
      HydrateFallback: () => null,
    },
    {
      element: (
        <SessionGate>
          <Outlet />
        </SessionGate>
      ),
      ErrorBoundary: RouteError,
      HydrateFallback: () => null,
      children: [
        page('projector/:id', () => import('./auctions/projector/projector-page')),
        { Component: Layout, children: [{ ErrorBoundary: RouteError, children: pages }] },
      ],
    },
  ],
  { basename: '/admin' },
);
