import type { Middleware } from 'openapi-fetch';
import { tabStorage } from './tab-storage';

const DEMO_PAGE = /^\/admin\/demo\/([^/]+)/;

/** On the page that shows a demo to its visitor as the seller: their token. It comes after the #. */
export function guestToken(): string | undefined {
  const id = DEMO_PAGE.exec(location.pathname)?.[1];
  if (!id) return;
  const key = `demo:${id}`;
  if (/^#[\w-]+$/.test(location.hash)) tabStorage.set(key, location.hash.slice(1));
  return tabStorage.get(key) ?? 'none';
}

/** The server ignores the cookie beside a token, so an admin's session is neither used nor changed. */
export const asGuest: Middleware = {
  onRequest({ request }) {
    const token = guestToken();
    if (token) request.headers.set('Authorization', `Bearer ${token}`);
  },
};
