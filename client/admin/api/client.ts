import createClient from 'openapi-fetch';
import type { ProblemDetails } from '../../../src/protocol/errors';
import { asGuest } from './as-guest';
import type { components, paths } from './schema';
import { sendOnce } from './send-once';

export type Schemas = components['schemas'];

/** The server's problem details, with `detail` as the message. Status 0 means no answer came. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly code: string,
    readonly place?: string,
  ) {
    super(message);
  }
}

export const api = createClient<paths>();
api.use(asGuest, sendOnce);

/** The body of a good reply, as in `await unwrap(api.GET(...))`. Anything else throws an ApiError. */
export async function unwrap<T>(
  request: Promise<{ data?: T; error?: unknown; response: Response }>,
): Promise<T> {
  const { data, error, response } = await request.catch(() => {
    throw new ApiError('The server cannot be reached. Check your connection.', 0, 'unreachable');
  });
  if (response.ok) return data as T;
  const { detail, code, place } = (error ?? {}) as Partial<ProblemDetails>;
  const message = detail ?? `The server answered with status ${response.status}.`;
  throw new ApiError(message, response.status, code ?? 'unknown', place);
}

/** The options of a request whose path has an `{id}`. */
export const about = ({ id }: { id: string }): { params: { path: { id: string } } } => ({
  params: { path: { id } },
});
