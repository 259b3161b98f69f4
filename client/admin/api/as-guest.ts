import type { Middleware } from 'openapi-fetch';

const DEMO_PAGE = /^\/admin\/demo\/([^/]+)/;

/** On the page that shows a demo to its visitor as the seller: their token. It comes after the #. */
export function guestToken(): string | undefined {
  const id = DEMO_PAGE.exec(location.pathname)?.[1];
  if (!id) return;
  const key = `demo:${id}`;
  if (/^#[\w-]+$/.test(location.hash)) sessionStorage.setItem(key, location.hash.slice(1));
  return sessionStorage.getItem(key) ?? 'none';
}

/** The server ignores the cookie beside a token, so an admin's session is neither used nor changed. */
export const asGuest: Middleware = {
  onRequest({ request }) {
    const token = guestToken();
    if (token) request.headers.set('Authorization', `Bearer ${token}`);
  },
};
