/**
 * SQLSTATEs for a lost connection (08), a lack of disk, memory or connections (53), a shutdown or a
 * time limit (57), a failing disk (58), a read-only database, a transaction that was ended and a lock
 * that never came. Then socket errors, and Prisma's codes for the same.
 */
const OUTAGE_CODE =
  /^(08|53|57|58|25006|25P0[34]|55P03|ECONN|EPIPE|ETIMEDOUT|E(HOST|NET)(UNREACH|DOWN)|P100[128]|P1017)/;
/** A raw query's failure has one code for every cause, and the driver's error names its kind. */
const OUTAGE_KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
/** pg and Prisma report these with no code of their own. */
const OUTAGE_MESSAGE =
  /The database is away|Connection terminated|not queryable|when trying to connect|Unable to start a transaction|DatabaseNotReachable|ConnectionClosed/;
/** A NUL byte, a malformed uuid or JSON text, or a number too large for its column. */
const UNSTORABLE_CODE = /^(22021|22P02|22P05|22003|P2020|P2023)$/;

/** Whether the database could not do its work, so that the same request may work later. */
export function isDatabaseOutage(error: unknown): boolean {
  if (error instanceof Error && OUTAGE_MESSAGE.test(error.message)) return true;
  return codesOf(error).some((code) => OUTAGE_CODE.test(code) || OUTAGE_KIND.test(code));
}

export function isUnstorableValue(error: unknown): boolean {
  return codesOf(error).some((code) => UNSTORABLE_CODE.test(code));
}

export function isUniqueViolation(error: unknown): boolean {
  return codesOf(error).some((code) => code === '23505' || code === 'P2002');
}

/** Postgres has undone the work, so it can be done again. */
export function isDeadlock(error: unknown): boolean {
  return codesOf(error).some((code) => code === '40P01' || code === 'P2034');
}

interface DatabaseError {
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Prisma wraps the driver's error, and each layer has a code. */
function codesOf(error: unknown): string[] {
  if (typeof error !== 'object' || error === null) return [];
  const { code, originalCode, kind, cause, meta } = error as DatabaseError;
  const own = [code, originalCode, kind].filter((each) => typeof each === 'string');
  return [...own, ...codesOf(meta?.driverAdapterError ?? cause)];
}
