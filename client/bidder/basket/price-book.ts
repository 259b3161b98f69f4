import { bundleId, minorUnits } from '../../../src/bidder/appraisal.js';
import type { Offer, PricedBundle } from '../../../src/bidder/index.js';

/** With no price, the bundle is not for sale. */
export interface Answer {
  items: string[];
  price: string | null;
}

/** What the page knows of one offer's prices. It only ever learns: no answer changes a price. */
export class PriceBook {
  private constructor(
    private readonly answers: ReadonlyMap<string, Answer>,
    private readonly quotes: boolean,
  ) {}

  static of({ options, quotes }: Pick<Offer, 'options' | 'quotes'>): PriceBook {
    return new PriceBook(new Map(), quotes).with(options);
  }

  with(news: Answer[]): PriceBook {
    const answers = new Map(this.answers);
    for (const answer of news) {
      const id = bundleId(answer.items);
      if (!answers.has(id)) answers.set(id, answer);
    }
    return new PriceBook(answers, this.quotes);
  }

  /** Null if it is not for sale, and undefined if the server has yet to say. */
  priceOf(items: readonly string[]): string | null | undefined {
    const answer = this.answers.get(bundleId(items));
    if (answer) return answer.price;
    return this.quotes ? undefined : null;
  }

  /** Quotes come last, so that a tie goes to a listed option as it does under auto-buy. */
  options(): PricedBundle[] {
    return [...this.answers.values()].flatMap(({ items, price }) =>
      price === null ? [] : [{ items, price }],
    );
  }

  /** How much less a bundle costs than its units at their single prices, if all have one. */
  savingOn(items: readonly string[]): number | undefined {
    const [whole, ...parts] = [items, ...items.map((id) => [id])].map((each) => this.priceOf(each));
    if (items.length < 2 || !whole || !parts.every((price) => typeof price === 'string')) return;
    return parts.reduce((sum, price) => sum + minorUnits(price), 0) - minorUnits(whole);
  }
}
