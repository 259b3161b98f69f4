import { BidderError } from '../../../src/bidder/index.js';
import type { ProblemDetails } from '../../../src/protocol/errors.js';

/** Calls a public route. A refusal becomes an error whose message can be shown. */
export async function post<Reply>(path: string, body: object): Promise<Reply> {
  const unreachable = (): never => {
    throw new BidderError('unavailable', 'The sale cannot be reached. Please try again.');
  };
  const response = await fetch(`/api/v1/${path}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    credentials: 'omit',
  }).catch(unreachable);
  const reply: unknown = await response.json().catch(unreachable);
  if (response.ok) return reply as Reply;
  const { code, detail } = reply as ProblemDetails;
  throw new BidderError(code, detail);
}
