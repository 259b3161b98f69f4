import { InputError } from '../errors.js';
import { weightedPicker, type Random } from '../random.js';
import { bundleOf } from './bundle.js';
import { indexOfId, type Vocabulary } from './catalogue.js';
import { formatAmount, MAX_AMOUNT, parseAmount, parseQuantity, parseRealAmount } from './money.js';
import { readRandomAmount, type Draw } from './random-amount.js';
import type { AmountSpec, ValuationSpec } from './spec.js';
import type { Valuation } from './valuation.js';

/** Valuations with weights that sum to 1. */
export interface Samples<V = Valuation> {
  valuations: readonly V[];
  weights: Float64Array;
}

/** What one segment's bidders would pay. */
export interface Distribution {
  /** True when no amount is random, so that `samples` is the distribution itself. */
  stored: boolean;
  /** The valuations in the mixture. */
  size: number;
  draw(random: Random): Valuation;
  /** Every stored valuation at its own weight, and the random ones' share of `count` draws. */
  samples(count: number, random: Random): Samples;
}

type Component = Valuation | ((random: Random) => Valuation);

export function readDistribution(
  vocabulary: Vocabulary,
  specs: readonly ValuationSpec[],
  place: string,
): Distribution {
  const all = specs.map((spec, at) => readComponent(vocabulary, spec, `${place}[${at}]`));
  const components = all.filter((_, at) => specs[at].weight !== 0);
  if (components.length === 0) throw new InputError(place, 'this segment has no samples');
  const weights = specs.map((spec) => spec.weight ?? 1).filter((weight) => weight !== 0);
  return mixtureOf(components, weights);
}

/** The weights are above 0, and need not sum to 1. */
export function mixtureOf(
  components: readonly Component[],
  weights: readonly number[],
): Distribution {
  const total = weights.reduce((sum, weight) => sum + weight);
  const pick = weightedPicker(weights);
  const realise = (component: Component, random: Random): Valuation =>
    typeof component === 'function' ? component(random) : component;

  return {
    stored: components.every((component) => typeof component !== 'function'),
    size: components.length,
    draw: (random) => realise(components[pick(random)], random),
    samples(count, random) {
      const valuations: Valuation[] = [];
      const shares: number[] = [];
      components.forEach((component, at) => {
        const share = weights[at] / total;
        const draws = typeof component === 'function' ? Math.max(1, Math.round(count * share)) : 1;
        for (let draw = 0; draw < draws; draw++) {
          valuations.push(realise(component, random));
          shares.push(share / draws);
        }
      });
      return { valuations, weights: Float64Array.from(shares) };
    },
  };
}

/** One real bidder's valuation, in which no amount may be random. */
export function readValuation(
  vocabulary: Vocabulary,
  spec: ValuationSpec,
  place: string,
): Valuation {
  const component = readComponent(vocabulary, spec, place);
  if (typeof component !== 'function') return component;
  throw new InputError(place, "a bidder's own values must be plain amounts, not random ones");
}

function readComponent(vocabulary: Vocabulary, spec: ValuationSpec, place: string): Component {
  const { decimals } = vocabulary;
  let isRandom = false;
  const read = (amount: AmountSpec, at: string, isMoney = true): number | Draw => {
    if (typeof amount !== 'object') {
      return isMoney ? parseAmount(amount, decimals, at) : parseQuantity(amount, at);
    }
    isRandom = true;
    if (!isMoney) return readRandomAmount(amount, parseQuantity, at);
    return readRandomAmount(amount, (part, where) => parseRealAmount(part, decimals, where), at);
  };
  const readItems = (amounts: Record<string, AmountSpec>, at: string) =>
    Object.entries(amounts)
      .map(([id, amount]) => ({
        item: indexOfId(vocabulary.items, id, 'item', `${at}.${id}`),
        amount: read(amount, `${at}.${id}`),
      }))
      .sort((a, b) => a.item - b.item);

  const bids = spec.unitDemand
    ? readItems(spec.unitDemand, `${place}.unitDemand`).map(({ item, amount }) => ({
        bundle: [item],
        amount,
      }))
    : (spec.bids ?? []).map((bid, at) => ({
        bundle: bundleOf(vocabulary, bid.items, `${place}.bids[${at}].items`),
        amount: read(bid.value, `${place}.bids[${at}].value`),
      }));
  const clauses = (
    spec.additive
      ? [readItems(spec.additive, `${place}.additive`)]
      : (spec.xos ?? []).map((clause, at) => readItems(clause, `${place}.xos[${at}]`))
  ).map((entries) => ({ entries, items: entries.map(({ item }) => item) }));
  const budget = spec.budget === undefined ? undefined : read(spec.budget, `${place}.budget`);
  const scale = spec.scale === undefined ? 1 : read(spec.scale, `${place}.scale`, false);

  const build = (drawOf: (amount: number | Draw) => number, most: number): Valuation => {
    const factor = drawOf(scale);
    const scaled = (amount: number | Draw): number =>
      Math.min(most, Math.round(drawOf(amount) * factor) || 0);
    const cap = budget === undefined ? Infinity : scaled(budget);
    return {
      bids: bids.map(({ bundle, amount }) => ({ bundle, value: Math.min(cap, scaled(amount)) })),
      clauses: clauses.map(({ entries, items }) => ({
        items,
        values: entries.map(({ amount }) => scaled(amount)),
      })),
      budget: cap,
    };
  };

  if (isRandom) {
    // A heavy tail can draw any amount at all, so draws are cut where money ends.
    return (random) => {
      const drawn = build((part) => (typeof part === 'number' ? part : part(random)), MAX_AMOUNT);
      return highestValue(drawn) > MAX_AMOUNT ? { ...drawn, budget: MAX_AMOUNT } : drawn;
    };
  }
  const valuation = build(Number, Infinity);
  if (highestValue(valuation) > MAX_AMOUNT) {
    const most = formatAmount(MAX_AMOUNT, decimals);
    throw new InputError(place, `a bundle's value comes to more than the most, ${most}`);
  }
  return valuation;
}

function highestValue({ bids, clauses, budget }: Valuation): number {
  let highest = 0;
  for (const { value } of bids) highest = Math.max(highest, value);
  for (const { values } of clauses) {
    highest = Math.max(
      highest,
      values.reduce((sum, value) => sum + value, 0),
    );
  }
  return Math.min(highest, budget);
}
