/** Every error code of the HTTP API and the sockets, with its HTTP status. Codes never change. */
export const ERRORS = {
  invalid_input: { status: 400, title: 'The input is not valid' },
  unauthenticated: { status: 401, title: 'Credentials are missing or wrong' },
  forbidden: { status: 403, title: 'These credentials may not do that' },
  not_found: { status: 404, title: 'There is no such thing' },
  conflict: { status: 409, title: 'That conflicts with what is stored' },
  request_in_progress: { status: 409, title: 'A request with this key has not finished' },
  request_interrupted: { status: 409, title: 'A request with this key was cut off' },
  auction_paused: { status: 409, title: 'The auction is paused' },
  auction_ended: { status: 409, title: 'The auction has ended' },
  turn_started: { status: 409, title: "The bidder's turn has begun" },
  turn_over: { status: 409, title: 'The bidder has had their turn' },
  offer_expired: { status: 409, title: 'The offer ran out or was skipped' },
  already_chosen: { status: 409, title: 'A different choice was made for this offer' },
  not_on_offer: { status: 409, title: 'The offer does not cover that bundle' },
  sold_out: { status: 409, title: 'Someone else has bought those units' },
  joining_closed: { status: 409, title: 'The draw has been made' },
  limit_reached: { status: 409, title: 'No more of these are allowed' },
  too_large: { status: 413, title: 'The request is too large' },
  unsupported_media_type: { status: 415, title: 'The body is of a type that is not read' },
  idempotency_key_reused: { status: 422, title: 'This key was used for a different request' },
  policy_failed: { status: 422, title: 'The policy failed' },
  rate_limited: { status: 429, title: 'There have been too many requests' },
  internal_error: { status: 500, title: 'The server failed' },
  unavailable: { status: 503, title: 'The server cannot answer now' },
} as const satisfies Record<string, { status: number; title: string }>;

export type ErrorCode = keyof typeof ERRORS;

/** The body of an HTTP error (RFC 9457). */
export interface ProblemDetails {
  type: string;
  title: string;
  status: number;
  code: ErrorCode;
  detail: string;
  /** Where in the input the fault is, such as `segments[0].count`. */
  place?: string;
  /** The request's id in the server's log. */
  requestId?: string;
}
