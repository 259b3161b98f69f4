import type { Estimate, RehearsalReport } from '../rehearsal/report.js';
import { percent } from './output.js';

/** Standard errors on each side of a 95% interval. */
export const INTERVAL = 1.96;

/** Large amounts need no cents beside an interval, and small ones need more digits. */
export function amount(value: number, { welfare, decimals }: RehearsalReport): string {
  const scale = welfare.prophet.mean;
  const digits = scale >= 200 ? 0 : scale >= 10 || decimals <= 2 ? 2 : 4;
  return value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: 'negative',
  });
}

export const estimate = ({ mean, stderr }: Estimate, report: RehearsalReport): string =>
  `${amount(mean, report)} ± ${amount(INTERVAL * stderr, report)}`;

export const share = ({ mean, stderr }: Estimate): string =>
  `${percent(mean)} ± ${(100 * INTERVAL * stderr).toFixed(1)}`;

/** A paired difference, and whether it is clear of the noise. */
export function gain({ mean, stderr }: Estimate, report: RehearsalReport): string {
  const finding = mean > 0 ? 'higher' : 'lower';
  const isClear = Math.abs(mean) > INTERVAL * stderr;
  const size = `${mean > 0 ? '+' : ''}${estimate({ mean, stderr }, report)}`;
  return `${isClear ? finding : 'no clear difference'} (${size})`;
}
