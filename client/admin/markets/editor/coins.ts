import { decimalsOf } from '../../../../src/engine/market/money';
import { numberOf, type Typed } from '../../forms/form-values';
import type { MarketDraft } from './market-draft';

/** For a currency with no cents: the step and the reserves in amounts that can be paid in it. */
export function inCoinsOf(draft: MarketDraft, currency: string | null): Partial<MarketDraft> {
  const decimals = decimalsOf({ currency, decimals: numberOf(draft.decimals) });
  const payable = (amount: Typed): Typed =>
    Number(amount) > 0
      ? Math.max(1 / 10 ** decimals, Number(Number(amount).toFixed(decimals)))
      : amount;
  const items = draft.items.map((item) => ({ ...item, reserve: payable(item.reserve) }));
  return { currency, items, step: payable(draft.step) };
}
