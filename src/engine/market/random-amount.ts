import {
  randomExponential,
  randomLogNormal,
  randomNormal,
  randomPareto,
  randomUniform,
} from 'd3-random';
import { InputError } from '../errors.js';
import { weightedPicker, type Random } from '../random.js';
import type { Amount, RandomAmount } from './spec.js';

export type Draw = (random: Random) => number;

/** `parse` reads the parameters that have the amount's unit: money, or none for a `scale`. */
export function readRandomAmount(
  spec: RandomAmount,
  parse: (amount: Amount, place: string) => number,
  place: string,
): Draw {
  if ('uniform' in spec) {
    const [low, high] = spec.uniform.map((end, at) => parse(end, `${place}.uniform[${at}]`));
    if (low > high) throw new InputError(`${place}.uniform`, 'the low end is above the high end');
    return (random) => randomUniform.source(random)(low, high)();
  }
  if ('normal' in spec) {
    const mean = parse(spec.normal.mean, `${place}.normal.mean`);
    const sd = parse(spec.normal.sd, `${place}.normal.sd`);
    return (random) => Math.max(0, randomNormal.source(random)(mean, sd)());
  }
  if ('lognormal' in spec) {
    const logMedian = Math.log(parse(spec.lognormal.median, `${place}.lognormal.median`));
    return (random) => randomLogNormal.source(random)(logMedian, spec.lognormal.sigma)();
  }
  if ('exponential' in spec) {
    const mean = parse(spec.exponential, `${place}.exponential`);
    return (random) => mean * randomExponential.source(random)(1)();
  }
  if ('pareto' in spec) {
    const min = parse(spec.pareto.min, `${place}.pareto.min`);
    return (random) => min && min * randomPareto.source(random)(spec.pareto.alpha)();
  }
  const values = spec.oneOf.map(({ value }, at) => parse(value, `${place}.oneOf[${at}].value`));
  const pick = weightedPicker(spec.oneOf.map(({ weight }) => weight ?? 1));
  return (random) => values[pick(random)];
}
