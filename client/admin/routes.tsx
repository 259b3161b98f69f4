import type { ComponentType } from 'react';
import { createBrowserRouter, Navigate, type RouteObject } from 'react-router';
import { Layout } from './shell/layout';
import { NotFound, RouteError } from './shell/route-error';

/** A page is the default export of its file, and is fetched on the first visit. */
const page = (path: string, load: () => Promise<{ default: ComponentType }>): RouteObject => ({
  path,
  lazy: async () => ({ Component: (await load()).default }),
});

const pages: RouteObject[] = [
  { index: true, element: <Navigate to="/auctions" replace /> },

  // Samples, markets and rehearsals

  // Settings
  { path: '*', Component: NotFound },
];

export const router = createBrowserRouter(
  [
    {
      Component: Layout,
      ErrorBoundary: RouteError,
      HydrateFallback: () => null,
      children: [{ ErrorBoundary: RouteError, children: pages }],
    },
  ],
  { basename: '/admin' },
);
