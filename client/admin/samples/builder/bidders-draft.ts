import { InputError } from '../../../../src/engine/errors';
import type { AmountSpec, ValuationSpec } from '../../../../src/engine/market/spec';
import { type Keyed, newKey, type Typed } from '../../forms/form-values';
import { type AmountDraft, amountDraftOf, amountSpecOf } from './amount-draft';

export type Kind = 'additive' | 'unitDemand' | 'bids' | 'xos';

export interface ValueRow extends Keyed {
  /** An item or, under `bids`, items joined by `+`. */
  items: string;
  amount: AmountDraft;
}

export interface Plan extends Keyed {
  rows: ValueRow[];
}

/** One valuation of the mixture. */
export interface BidderType extends Keyed {
  kind: Kind;
  weight: Typed;
  /** The clauses of `xos`. Every other kind has one. */
  plans: Plan[];
  budget?: AmountDraft;
  scale?: AmountDraft;
}

export interface BiddersDraft {
  types: BidderType[];
  absentPercent: Typed;
}

/** A + joins two items only where a name follows it, so "C++" is one item. */
const idsIn = (bundle: string): string[] => bundle.split(/\+(?= ?[^+ ])/).map((id) => id.trim());

export const newRow = (items = ''): ValueRow => ({
  key: newKey(),
  items,
  amount: { shape: 'uniform', numbers: [50, 150] },
});

export const newPlan = (rows: ValueRow[]): Plan => ({ key: newKey(), rows });

/** A further type starts from the items of the first, which it most likely wants too. */
export const newType = (like?: BidderType): BidderType => ({
  key: newKey(),
  kind: like?.kind ?? 'additive',
  weight: 1,
  plans: [newPlan(like?.plans[0].rows.map((row) => ({ ...row })) ?? [newRow('Item 1')])],
});

/** Throws an `InputError` that names the place as the form does. */
export function valuationsOf({ types, absentPercent }: BiddersDraft): ValuationSpec[] {
  const valuations = types.map((type, at) => valuationOf(type, `Type ${at + 1}`));
  const total = types.reduce((sum, { weight }) => sum + Number(weight), 0);
  if (total === 0) throw new InputError('', 'At least one type needs a weight above 0.');
  const absent = Number(absentPercent);
  if (absent >= 100) throw new InputError('', 'The chance of not turning up must be below 100%.');
  // One who stays away is a bidder with no bids.
  if (absent > 0) valuations.push({ bids: [], weight: (total * absent) / (100 - absent) });
  return valuations;
}

function valuationOf(type: BidderType, place: string): ValuationSpec {
  const { kind, plans, budget, scale } = type;
  const clauses = plans.map(({ rows }) =>
    rows.map(({ items, amount }): [string, AmountSpec] => {
      const name = items.trim().replace(/\s+/g, ' ');
      if (idsIn(name).includes('')) {
        throw new InputError(place, 'an item has no name');
      }
      if (kind !== 'bids' && idsIn(name).length > 1) {
        throw new InputError(`${place}, ${name}`, 'only a type that wants whole bundles can use +');
      }
      return [name, amountSpecOf(amount, `${place}, ${name}`)];
    }),
  );
  const amountsOf = (entries: [string, AmountSpec][]): Record<string, AmountSpec> => {
    const twice = entries.find(([id], at) => entries.findIndex(([other]) => other === id) < at);
    if (twice) throw new InputError(place, `"${twice[0]}" is listed twice`);
    return Object.fromEntries(entries);
  };
  const values: ValuationSpec =
    kind === 'bids'
      ? { bids: clauses[0].map(([name, value]) => ({ items: idsIn(name), value })) }
      : { [kind]: kind === 'xos' ? clauses.map(amountsOf) : amountsOf(clauses[0]) };
  return {
    ...values,
    ...(budget && { budget: amountSpecOf(budget, `${place}, budget`) }),
    ...(scale && { scale: amountSpecOf(scale, `${place}, multiplier`) }),
    weight: Number(type.weight),
  };
}

export function draftOf(valuations: ValuationSpec[]): BiddersDraft {
  const types = valuations.map(typeOf);
  const present = types.filter(({ plans }) => plans.some(({ rows }) => rows.length > 0));
  const weightOf = (some: BidderType[]): number =>
    some.reduce((sum, { weight }) => sum + Number(weight), 0);
  if (present.length === 0) return { types: [newType()], absentPercent: 0 };
  const absent = 1 - weightOf(present) / weightOf(types);
  return { types: present, absentPercent: Number((100 * absent).toFixed(6)) };
}

function typeOf(spec: ValuationSpec): BidderType {
  const { bids, additive, unitDemand, xos, budget, scale, weight = 1 } = spec;
  const clauses: [string, AmountSpec][][] = bids
    ? [bids.map(({ items, value }) => [items.join(' + '), value])]
    : (xos ?? [additive ?? unitDemand ?? {}]).map((amounts) => Object.entries(amounts));
  return {
    key: newKey(),
    kind: bids ? 'bids' : xos ? 'xos' : additive ? 'additive' : 'unitDemand',
    weight,
    plans: clauses.map((entries) =>
      newPlan(
        entries.map(([items, value]) => ({ ...newRow(items), amount: amountDraftOf(value) })),
      ),
    ),
    budget: budget === undefined ? undefined : amountDraftOf(budget),
    scale: scale === undefined ? undefined : amountDraftOf(scale),
  };
}
