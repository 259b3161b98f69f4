import type { Compared, Estimate, RehearsalReport } from '../../../../src/rehearsal/report';
import { formatMoney } from '../../../shared/money';
import { CHART_COLORS } from '../../shell/theme';

/** One way of selling, as a bar of each chart and a row of each table. */
export interface Contender {
  name: string;
  color: string;
  report: RehearsalReport;
  way: keyof Compared<unknown>;
}

const BASELINE_COLOR = 'gray.5';
const POLICY_COLORS = [...CHART_COLORS.filter((color) => color !== BASELINE_COLOR), 'cyan.6'];

/** Half the width of the 95% interval. */
export const marginOf = ({ stderr }: Estimate): number => 1.96 * stderr;

/** A mean is not a price: a large one needs no cents beside its margin. */
export function formatMean(
  amount: number,
  { currency, decimals, welfare }: RehearsalReport,
): string {
  const digits = welfare.prophet.mean >= 1000 ? 0 : Math.min(Math.max(decimals, 2), 4);
  return formatMoney(amount, { currency, decimals: digits });
}

/** Each policy's posted prices. Two of one kind are told apart by their place in the list. */
export function policiesIn(
  reports: RehearsalReport[],
  titleOf: (kind: string) => string,
): Contender[] {
  return reports.map((report, at) => {
    const { kind } = report.policy.spec;
    const isRepeated = reports.filter(({ policy }) => policy.spec.kind === kind).length > 1;
    const name = isRepeated ? `${titleOf(kind)} (${at + 1})` : titleOf(kind);
    return { name, color: POLICY_COLORS[at], report, way: 'posted' };
  });
}

const BASELINES = {
  bestPriceList: 'Best price list',
  ownPriceList: 'Your price list',
  bestFlatPrice: 'Flat price',
  firstCome: 'First come',
  prophet: 'Prophet',
} as const;

/** What the policies are judged against, which is the same in every report. */
export function baselinesIn([report]: RehearsalReport[]): Contender[] {
  const ways = Object.keys(BASELINES) as (keyof typeof BASELINES)[];
  return ways
    .filter((way) => way in report.welfare)
    .map((way) => {
      const isBound = way === 'prophet' && report.prophetBounded > 0;
      return {
        name: BASELINES[way] + (isBound ? ' (at most)' : ''),
        color: BASELINE_COLOR,
        report,
        way,
      };
    });
}

/** A report that version 0.1.0 stored has no price lists, and no bad and good days. */
export const hasPriceLists = (report: RehearsalReport): boolean => 'priceList' in report;

/** The prophet charges nothing, and a policy run directly names no prices. */
export const revenueOf = ({ report, way }: Contender): Estimate | undefined =>
  way === 'prophet' || way === 'policy' ? undefined : report.revenue[way];
