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
export const idsIn = (bundle: string): string[] =>
  bundle.split(/\+(?= ?[^+ ])/).map((id) => id.trim());

export const nameOf = ({ items }: ValueRow): string => items.trim().replace(/\s+/g, ' ');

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

/** Throws an `InputError` whose place is a path in the form. */
export function valuationsOf({ types, absentPercent }: BiddersDraft): ValuationSpec[] {
  const valuations = types.map((type, at) => valuationOf(type, `types.${at}`));
  const total = types.reduce((sum, { weight }) => sum + Number(weight), 0);
  if (total === 0) throw new InputError('', 'At least one type needs a weight above 0.');
  const absent = Number(absentPercent);
  if (absent >= 100) throw new InputError('absentPercent', 'must be below 100%');
  // One who stays away is a bidder with no bids.
  if (absent > 0) valuations.push({ bids: [], weight: (total * absent) / (100 - absent) });
  return valuations;
}

function valuationOf(type: BidderType, path: string): ValuationSpec {
  const { kind, plans, budget, scale } = type;
  const clauses = plans.map(({ rows }, plan) =>
    rows.map((row, at): [string, AmountSpec] => {
      const name = nameOf(row);
      const rowPath = `${path}.plans.${plan}.rows.${at}`;
      const refuse = (reason: string): never => {
        throw new InputError(`${rowPath}.items`, reason);
      };
      if (idsIn(name).includes('')) refuse('an item has no name');
      if (kind !== 'bids') {
        if (idsIn(name).length > 1) refuse('only a type that wants whole bundles can use +');
        if (rows.findIndex((other) => nameOf(other) === name) < at) refuse('this is listed twice');
      }
      return [name, amountSpecOf(row.amount, `${rowPath}.amount`)];
    }),
  );
  const amounts = clauses.map((entries) => Object.fromEntries(entries));
  const values: ValuationSpec =
    kind === 'bids'
      ? { bids: clauses[0].map(([name, value]) => ({ items: idsIn(name), value })) }
      : { [kind]: kind === 'xos' ? amounts : amounts[0] };
  return {
    ...values,
    ...(budget && { budget: amountSpecOf(budget, `${path}.budget`) }),
    ...(scale && { scale: amountSpecOf(scale, `${path}.scale`) }),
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
