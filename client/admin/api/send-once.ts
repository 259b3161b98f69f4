import type { Middleware } from 'openapi-fetch';
import type { ProblemDetails } from '../../../src/protocol/errors';
import type { paths } from './schema';

/** The POSTs that would act again if repeated. The rest find their work done. */
const KEYED: string[] = [
  '/api/v1/auctions',
  '/api/v1/auctions/{id}/class-link',
  '/api/v1/auctions/{id}/invitations',
  '/api/v1/auctions/{id}/join-links',
  '/api/v1/auctions/{id}/simulated-bidders',
  '/api/v1/auctions/{id}/stock',
] satisfies (keyof paths)[];

const HEADER = 'Idempotency-Key';

/** The keys of requests whose outcome is not known, by address and body. */
const unanswered = new Map<string, string>();

/** `randomUUID` is missing from a page that is neither on HTTPS nor on this machine. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

async function isSettled(response: Response): Promise<boolean> {
  if (response.ok) return true;
  if (response.status >= 500) return false;
  const problem = response.clone().json() as Promise<ProblemDetails>;
  return (await problem.catch(() => undefined))?.code !== 'request_in_progress';
}

/** A request that is sent again before its answer has come, or after that was lost, acts once. */
export const sendOnce: Middleware = {
  async onRequest({ request, schemaPath }) {
    if (request.method !== 'POST' || !KEYED.includes(schemaPath)) return;
    const asked = `${request.url} ${await request.clone().text()}`;
    const key = unanswered.get(asked) ?? newKey();
    unanswered.set(asked, key);
    request.headers.set(HEADER, key);
  },

  async onResponse({ request, response }) {
    const sent = request.headers.get(HEADER);
    if (!sent || !(await isSettled(response))) return;
    for (const [asked, key] of unanswered) if (key === sent) unanswered.delete(asked);
  },
};
