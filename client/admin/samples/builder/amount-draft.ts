import { InputError } from '../../../../src/engine/errors';
import type { AmountSpec } from '../../../../src/engine/market/spec';
import { type Typed } from '../../forms/form-values';

/** Each kind of amount, with the names of its numbers in order. */
export const SHAPES = {
  uniform: { label: 'Anywhere between', fields: ['From', 'To'] },
  fixed: { label: 'Exactly', fields: ['Amount'] },
  normal: { label: 'Around (normal)', fields: ['Average', 'Give or take'] },
  lognormal: { label: 'Skewed (lognormal)', fields: ['Typical', 'Skew (sigma)'] },
  exponential: { label: 'Mostly low (exponential)', fields: ['Average'] },
  pareto: { label: 'Long tail (Pareto)', fields: ['At least', 'Tail (alpha)'] },
  oneOf: { label: 'One of a few', fields: ['Amount', 'Weight'] },
} as const;

export type Shape = keyof typeof SHAPES;

export interface AmountDraft {
  shape: Shape;
  /** One for each field. Under `oneOf` the fields repeat for each choice. */
  numbers: Typed[];
}

export const fieldName = ({ shape }: AmountDraft, at: number): string =>
  SHAPES[shape].fields[at % SHAPES[shape].fields.length];

/** The same amount in another shape, at about the size that it had. */
export function reshaped({ shape: old, numbers }: AmountDraft, shape: Shape): AmountDraft {
  const [first, second] = numbers.map(Number);
  const size = old === 'uniform' ? (first + second) / 2 : first;
  const times = (factor: number): number => Number((size * factor).toFixed(2));
  const starts: Record<Shape, Typed[]> = {
    uniform: [times(0.5), times(1.5)],
    fixed: [times(1)],
    normal: [times(1), times(0.2)],
    lognormal: [times(1), 0.3],
    exponential: [times(1)],
    pareto: [times(1), 3],
    oneOf: [times(1), 1, times(2), 1],
  };
  return { shape, numbers: starts[shape] };
}

export function amountSpecOf(draft: AmountDraft, place: string): AmountSpec {
  const blank = draft.numbers.indexOf('');
  if (blank >= 0) throw new InputError(place, `fill in "${fieldName(draft, blank)}"`);
  const numbers = draft.numbers.map(Number);
  const [first, second] = numbers;
  switch (draft.shape) {
    case 'fixed':
      return first;
    case 'uniform':
      if (first > second) throw new InputError(place, '"From" is above "To"');
      return { uniform: [first, second] };
    case 'normal':
      return { normal: { mean: first, sd: second } };
    case 'lognormal':
      return { lognormal: { median: first, sigma: second } };
    case 'exponential':
      return { exponential: first };
    case 'pareto':
      if (second === 0) throw new InputError(place, 'the tail must be above 0');
      return { pareto: { min: first, alpha: second } };
    case 'oneOf': {
      const oneOf = numbers.flatMap((value, at) =>
        at % 2 ? [] : { value, weight: numbers[at + 1] },
      );
      if (oneOf.some(({ weight }) => weight === 0)) {
        throw new InputError(place, 'each weight must be above 0');
      }
      return { oneOf };
    }
  }
}

export function amountDraftOf(spec: AmountSpec): AmountDraft {
  const draft = (shape: Shape, ...numbers: Typed[]): AmountDraft => ({
    shape,
    numbers: numbers.map(Number),
  });
  if (typeof spec !== 'object') return draft('fixed', spec);
  if ('uniform' in spec) return draft('uniform', ...spec.uniform);
  if ('normal' in spec) return draft('normal', spec.normal.mean, spec.normal.sd);
  if ('lognormal' in spec) return draft('lognormal', spec.lognormal.median, spec.lognormal.sigma);
  if ('exponential' in spec) return draft('exponential', spec.exponential);
  if ('pareto' in spec) return draft('pareto', spec.pareto.min, spec.pareto.alpha);
  return draft('oneOf', ...spec.oneOf.flatMap(({ value, weight = 1 }) => [value, weight]));
}
