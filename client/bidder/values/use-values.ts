import { useMemo } from 'react';
import type { BidderState, PublicAuction, ValuationSpec } from '../../../src/bidder/index.js';
import { readValuation } from '../../../src/engine/market/distribution.js';
import { formatAmount, MAX_AMOUNT, parseAmount } from '../../../src/engine/market/money.js';
import type { Valuation } from '../../../src/engine/market/valuation.js';
import { useStored } from '../ui/use-stored.js';
import { readTypedAmount } from './typed-amount.js';

interface TypedRow {
  items: string[];
  text: string;
}

/** What the bidder has typed, mistakes included. */
export interface Draft {
  kind: 'additive' | 'unitDemand' | 'bids';
  singles: TypedRow[];
  bundles: TypedRow[];
}

interface Reading {
  /** The amounts that could be read. */
  entries: { items: string[]; value: string }[];
  hasMistakes: boolean;
  /** What auto-buy would send. This and `valuation` are absent until something has a value. */
  spec?: ValuationSpec;
  valuation?: Valuation;
}

export interface Values extends Reading {
  /** Set if `valuation` was dealt by a practice auction, and not typed. */
  dealtRound?: number;
  draft: Draft;
  setDraft(draft: Draft): void;
}

const BLANK: Draft = { kind: 'additive', singles: [], bundles: [] };

export function readValue(text: string, decimals: number): { value?: string; mistake?: string } {
  if (!text.trim()) return {};
  const amount = readTypedAmount(text);
  if (!amount) return { mistake: 'Type an amount in digits, such as 250.' };
  if (Number(amount) * 10 ** decimals > MAX_AMOUNT) return { mistake: 'That amount is too large.' };
  if (new RegExp(`\\.\\d{${decimals}}0*[1-9]`).test(amount)) {
    return { mistake: decimals ? `Use at most ${decimals} decimals.` : 'Use a whole amount.' };
  }
  return { value: formatAmount(parseAmount(amount, decimals, 'value'), decimals) };
}

function readDraft({ kind, singles, bundles }: Draft, auction: PublicAuction): Reading {
  // Until the sale opens, the seller may take away an item that already has a value here.
  const forSale = new Set(auction.items.map(({ id }) => id));
  const rows = (kind === 'bids' ? bundles : singles)
    .filter(({ items }) => items.every((id) => forSale.has(id)))
    .map(({ items, text }) => ({ items, ...readValue(text, auction.decimals) }));
  const entries = rows.flatMap(({ items, value }) => (value ? [{ items, value }] : []));
  const hasMistakes = rows.some(({ mistake }) => mistake);
  if (entries.length === 0) return { entries, hasMistakes };

  const spec: ValuationSpec =
    kind === 'bids'
      ? { bids: entries }
      : { [kind]: Object.fromEntries(entries.map(({ items, value }) => [items[0], value])) };
  // Amounts that are each allowed can add up to more than money can hold.
  const budget = formatAmount(MAX_AMOUNT, auction.decimals);
  const valuation = readValuation(auction, { ...spec, budget }, 'values');
  return { entries, hasMistakes, spec, valuation };
}

/** The bidder's own values. They are kept in this browser, and only auto-buy sends them. */
export function useValues({ bidder, auction, dealt }: BidderState): Values {
  const [draft, setDraft] = useStored(`values:${bidder.id}`, BLANK);
  const reading = useMemo((): Reading => {
    if (!dealt) return readDraft(draft, auction);
    const valuation = readValuation(auction, dealt.valuation, 'values');
    return { entries: [], hasMistakes: false, valuation };
  }, [draft, auction, dealt]);
  return { draft, setDraft, dealtRound: dealt?.round, ...reading };
}
