import { useEffect, useState } from 'react';
import { BidderError } from '../../../src/bidder/index.js';
import type { Storefront } from '../../../src/protocol/storefront.js';
import { post } from '../ui/post.js';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;
const PASSING_CODES = ['unavailable', 'rate_limited', 'internal_error'];

/**
 * The seller's pictures and texts, fetched again whenever `occasion` changes. Buying never waits
 * for them.
 */
export function useStorefront(token: string, occasion?: string): Storefront | undefined {
  const [storefront, setStorefront] = useState<Storefront>();
  useEffect(() => {
    let retry: ReturnType<typeof setTimeout> | undefined;
    let isWanted = true;
    const load = (retryMs: number): void => {
      post<Storefront>('storefront', { token }).then(
        (loaded) => isWanted && setStorefront(loaded),
        (error: unknown) => {
          if (!isWanted || !(error instanceof BidderError)) return;
          if (!PASSING_CODES.includes(error.code)) return;
          retry = setTimeout(() => load(Math.min(2 * retryMs, LONGEST_RETRY_MS)), retryMs);
        },
      );
    };
    load(FIRST_RETRY_MS);
    return () => {
      isWanted = false;
      clearTimeout(retry);
    };
  }, [token, occasion]);
  return storefront;
}
