import { InputError } from '../errors.js';
import { MAX_AMOUNT } from '../market/money.js';
import { solveNative } from './native-solver.js';
import { denseProblem, WHOLE_MASS, wholeMasses } from './problem.js';
import { firstBadAmount } from './workspace.js';

export interface TransportInput {
  /** Whole minor units, row-major: a row a sample and a column an outcome. */
  values: Float64Array;
  /** How often each outcome is to be given. They sum to 1. */
  targets: ArrayLike<number>;
  /** How likely each sample is. They sum to 1, and are equal unless given. */
  weights?: ArrayLike<number>;
}

export interface TransportResult {
  /** Whole prices, the first of them 0, at which every sample's outcome is a best one for it. */
  prices: Float64Array;
  /** The weighted mean value of the assignment. */
  welfare: number;
}

const SUM_TOLERANCE = 1e-6;

/** Assigns samples to outcomes for the highest mean value that gives each outcome its target. */
export function solveTransport({ values, targets, weights }: TransportInput): TransportResult {
  const target = readShares(targets, 'targets');
  const rows = (values?.length ?? 0) / target.length;
  if (rows === 0 || !Number.isInteger(rows)) {
    throw new InputError('values', `must hold one or more rows of ${target.length} values`);
  }
  if (weights && weights.length !== rows) {
    throw new InputError('weights', `has ${weights.length} entries for ${rows} samples`);
  }
  const mass = weights ? readShares(weights, 'weights') : equalMasses(rows);
  const matrix = values instanceof Float64Array ? values : Float64Array.from(values);
  checkAmounts(matrix, target.length);

  const { plan, prices } = solveNative(denseProblem(matrix, mass, target));
  let total = 0;
  for (let share = 0; share < plan.mass.length; share++) {
    total += plan.mass[share] * matrix[plan.entry[share]];
  }
  return { prices: prices.map((price) => price - prices[0]), welfare: total / WHOLE_MASS };
}

function equalMasses(rows: number): Float64Array {
  const each = Math.floor(WHOLE_MASS / rows);
  return new Float64Array(rows).fill(each).fill(each + 1, 0, WHOLE_MASS - each * rows);
}

function readShares(list: ArrayLike<number>, name: string): Float64Array {
  const shares = list instanceof Float64Array ? list : Float64Array.from(list ?? []);
  let sum = 0;
  for (let i = 0; i < shares.length; i++) {
    if (!(shares[i] >= 0)) {
      throw new InputError(`${name}[${i}]`, `must be 0 or more, not ${list[i]}`);
    }
    sum += shares[i];
  }
  if (Math.abs(sum - 1) > SUM_TOLERANCE) throw new InputError(name, `must sum to 1, not ${sum}`);
  return wholeMasses(shares);
}

function checkAmounts(values: Float64Array, columns: number): void {
  const at = firstBadAmount(values, MAX_AMOUNT);
  if (at < 0) return;
  throw new InputError(
    `values[${at}] (sample ${Math.floor(at / columns)}, outcome ${at % columns})`,
    `must be a whole number of minor units from 0 to ${MAX_AMOUNT}, not ${values[at]}`,
  );
}
