import type { IncomingHttpHeaders } from 'node:http';
import { parse } from 'cookie';

export const SESSION_COOKIE = 'sibyl_session';

/** The secret that a request carries. An API token wins over the dashboard's cookie. */
export function credentialOf(headers: IncomingHttpHeaders): { bearer?: string; cookie?: string } {
  const bearer = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  return bearer ? { bearer } : { cookie: parse(headers.cookie ?? '')[SESSION_COOKIE] };
}
