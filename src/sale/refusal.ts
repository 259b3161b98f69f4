import type { ErrorCode } from '../protocol/errors.js';

/** The rules do not allow a command. Its message is for whoever gave that command. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}
