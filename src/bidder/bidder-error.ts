/** A request or an invitation was refused. `code` is stable, and `message` is for people. */
export class BidderError extends Error {
  override readonly name: string = 'BidderError';

  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}
