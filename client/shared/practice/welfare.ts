import type { WelfareFigures } from '../../../src/protocol/debrief.js';

export type Way = Exclude<keyof WelfareFigures, 'prophet'>;

export const isProven = ({ prophet, prophetBound }: WelfareFigures): boolean =>
  prophet === prophetBound;

/**
 * Such as "93%". It is rounded down, so "100%" means the very best. Where the best is not proven,
 * it is a share of the bound. There is none where nothing was to be gained.
 */
export function shareOfBest(welfare: WelfareFigures, way: Way): string | undefined {
  // The amounts have the same decimals, so without their points they are exact whole numbers.
  const [part, whole] = [welfare[way], welfare.prophetBound].map((amount) =>
    Number(amount.replace('.', '')),
  );
  if (whole === 0) return;
  const atLeast = isProven(welfare) || part < 0 ? '' : 'at least ';
  return `${atLeast}${Math.floor((100 * part) / whole)}%`;
}
