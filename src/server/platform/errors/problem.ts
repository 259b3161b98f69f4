import { HttpException } from '@nestjs/common';
import { InputError, PolicyError } from '../../../engine/errors.js';
import { ERRORS, type ErrorCode, type ProblemDetails } from '../../../protocol/errors.js';
import { Refusal } from '../../../sale/refusal.js';
import { isDatabaseOutage, isUnstorableValue } from '../database/database-errors.js';

/** A refusal that the caller is meant to read. */
export class Problem extends Error {
  override readonly name = 'Problem';

  constructor(
    readonly code: ErrorCode,
    detail: string,
    readonly place?: string,
  ) {
    super(detail);
  }
}

/** What a caller is told of an error. A fault of ours gives away nothing of the inside. */
export function problemOf(error: unknown): ProblemDetails {
  const { code, message, place } = classify(error);
  const type = `urn:sibyl:error:${code}`;
  return { type, ...ERRORS[code], code, detail: message, ...(place ? { place } : {}) };
}

/** Whether the request was turned down on purpose, and so changed nothing. */
export function isRefusal(error: unknown): boolean {
  return error instanceof Problem || problemOf(error).status < 500;
}

function classify(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof Refusal) return new Problem(error.code, error.message);
  if (error instanceof InputError) return new Problem('invalid_input', error.message, error.place);
  if (error instanceof PolicyError) return new Problem('policy_failed', error.message);
  if (isDatabaseOutage(error)) {
    return new Problem('unavailable', 'The database is unavailable. Try again shortly.');
  }
  if (isUnstorableValue(error)) {
    return new Problem('invalid_input', 'An id, a number or a text in the request is malformed.');
  }
  const status = statusOf(error);
  if (error instanceof Error && status < 500) {
    const codes = Object.keys(ERRORS) as ErrorCode[];
    const code = codes.find((each) => ERRORS[each].status === status) ?? 'invalid_input';
    return new Problem(code, error.message);
  }
  return new Problem('internal_error', 'Something went wrong on the server. Its log says what.');
}

/** Nest and Express each mark their own refusals with a status. */
function statusOf(error: unknown): number {
  if (error instanceof HttpException) return error.getStatus();
  const status = (error as { status?: unknown } | null)?.status;
  return typeof status === 'number' && status >= 400 ? status : 500;
}
