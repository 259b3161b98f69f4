import { BidderError } from '../../../src/bidder/index.js';
import type { ProblemDetails } from '../../../src/protocol/errors.js';

/** A refusal of one field of a request. */
export class FieldError extends BidderError {
  constructor(
    { code, detail }: ProblemDetails,
    readonly place: string,
  ) {
    super(code, detail);
  }
}

/** Calls a public route. A refusal becomes an error whose message can be shown. */
export async function post<Reply = void>(path: string, body: object): Promise<Reply> {
  const unreachable = (): never => {
    throw new BidderError('unavailable', 'The sale cannot be reached. Please try again.');
  };
  const response = await fetch(`/api/v1/${path}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    credentials: 'omit',
  }).catch(unreachable);
  const reply: unknown =
    response.status === 204 ? undefined : await response.json().catch(unreachable);
  if (response.ok) return reply as Reply;
  const problem = reply as ProblemDetails;
  throw problem.place
    ? new FieldError(problem, problem.place)
    : new BidderError(problem.code, problem.detail);
}
