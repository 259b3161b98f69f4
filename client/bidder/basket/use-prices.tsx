import { type ReactNode, useCallback, useState } from 'react';
import { bundleId, quoteIfSold } from '../../../src/bidder/appraisal.js';
import type { Bidder, Offer } from '../../../src/bidder/index.js';
import { MAX_ITEMS_PRICED } from '../../../src/protocol/bidder.js';
import { type Answer, PriceBook } from './price-book.js';

export interface Prices {
  book: PriceBook;
  /** Asks the server for each price that it has not been asked for. */
  ask(bundles: string[][]): void;
  /** Why a price did not come, with a button to ask again. */
  problem: ReactNode;
}

interface Failure {
  message: string;
  bundles: string[][];
}

/** The prices of one offer. The component that calls it must have the offer's id as its key. */
export function usePrices(bidder: Bidder, offer: Offer): Prices {
  const { id: offerId, quotes } = offer;
  const [book, setBook] = useState(() => PriceBook.of(offer));
  const [asked] = useState(() => new Set(offer.options.map(({ items }) => bundleId(items))));
  const [failures, setFailures] = useState<Failure[]>([]);

  const send = useCallback(
    (bundles: string[][]): void => {
      for (const batch of inBatches(bundles)) {
        answersTo(bidder, offerId, batch).then(
          (answers) => setBook((known) => known.with(answers)),
          ({ message }: Error) => setFailures((all) => [...all, { message, bundles: batch }]),
        );
      }
    },
    [bidder, offerId],
  );
  const ask = useCallback(
    (bundles: string[][]): void => {
      const isNew = (id: string): boolean => !asked.has(id) && Boolean(asked.add(id));
      if (quotes) send(bundles.filter((items) => isNew(bundleId(items))));
    },
    [asked, quotes, send],
  );
  const retry = (): void => {
    setFailures([]);
    send(failures.flatMap(({ bundles }) => bundles));
  };

  const problem = failures.length > 0 && (
    <p className="problem" role="alert">
      A price did not come. {failures[0].message}{' '}
      <button className="link" onClick={retry}>
        Ask again
      </button>
    </p>
  );
  return { book, ask, problem };
}

/** Single items share a request, and any other bundle has its own. */
function inBatches(bundles: string[][]): string[][][] {
  const singles = bundles.filter(({ length }) => length === 1);
  const batches = bundles.filter(({ length }) => length > 1).map((items) => [items]);
  while (singles.length > 0) batches.push(singles.splice(0, MAX_ITEMS_PRICED));
  return batches;
}

async function answersTo(bidder: Bidder, offerId: string, batch: string[][]): Promise<Answer[]> {
  const [first] = batch;
  if (first.length === 1) {
    const prices = await bidder.itemPrices(offerId, batch.flat());
    return batch.map((items, at) => ({ items, price: prices[at] }));
  }
  return [{ items: first, price: await quoteIfSold(bidder, offerId, first) }];
}
