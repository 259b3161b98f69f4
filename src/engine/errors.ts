/** Input that cannot be used. `place` says where (`segments[0].count`, `bids.csv row 7`). */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(
    readonly place: string,
    readonly reason: string,
  ) {
    super(place ? `${place}: ${reason}` : reason);
  }
}

/** A policy threw, or gave an outcome that is not feasible. Nothing is sold on its word. */
export class PolicyError extends Error {
  override readonly name: string = 'PolicyError';

  constructor(
    readonly policy: string,
    readonly reason: string,
    options?: { cause: unknown },
  ) {
    super(`policy "${policy}" ${reason}`, options);
  }
}
