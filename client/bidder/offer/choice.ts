import { bundleId } from '../../../src/bidder/appraisal.js';
import type { PricedBundle } from '../../../src/bidder/index.js';

/** What a bidder has picked from one offer, and the prices that they have been quoted. */
export interface Choice {
  /** A bundle is picked when its price is asked for, so it may have no price yet. */
  picked?: string[];
  quoted: PricedBundle[];
}

/** Only `picked` is the bidder's doing. The others are answers, which may come at any time. */
export type ChoiceEvent =
  | { type: 'picked'; items?: string[] }
  | { type: 'quoted'; bundles: PricedBundle[] }
  | { type: 'refused'; items: string[] };

export const NO_CHOICE: Choice = { quoted: [] };

/** No answer ever picks a bundle: Confirm buys the bidder's last pick, or is disabled. */
export function nextChoice(choice: Choice, event: ChoiceEvent): Choice {
  switch (event.type) {
    case 'picked':
      return { ...choice, picked: event.items };
    case 'quoted':
      return { ...choice, quoted: [...choice.quoted, ...event.bundles] };
    case 'refused': {
      const { picked, quoted } = choice;
      const isAwaited =
        picked && bundleId(picked) === bundleId(event.items) && !findBundle(quoted, picked);
      return isAwaited ? { quoted } : choice;
    }
  }
}

/**
 * Each bundle once, at the first price that it was shown with. Quotes come last, so that a tie goes
 * to a listed option as it does under auto-buy.
 */
export function optionsOf(listed: PricedBundle[], quoted: PricedBundle[]): PricedBundle[] {
  const options = new Map<string, PricedBundle>();
  for (const option of [...listed, ...quoted]) {
    const id = bundleId(option.items);
    if (!options.has(id)) options.set(id, option);
  }
  return [...options.values()];
}

export function findBundle<Option extends PricedBundle>(
  options: Option[],
  items: string[] | undefined,
): Option | undefined {
  const id = items && bundleId(items);
  return options.find((option) => bundleId(option.items) === id);
}
