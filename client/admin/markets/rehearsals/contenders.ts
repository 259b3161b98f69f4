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

/** What the policies are judged against, which is the same in every report. */
export function baselinesIn([report]: RehearsalReport[]): Contender[] {
  const baseline = { color: BASELINE_COLOR, report };
  return [
    { ...baseline, name: 'Flat price', way: 'bestFlatPrice' },
    { ...baseline, name: 'First come', way: 'firstCome' },
    {
      ...baseline,
      name: report.prophetBounded > 0 ? 'Prophet (at most)' : 'Prophet',
      way: 'prophet',
    },
  ];
}

/** The prophet charges nothing, and a policy run directly names no prices. */
export const revenueOf = ({ report, way }: Contender): Estimate | undefined =>
  way === 'prophet' || way === 'policy' ? undefined : report.revenue[way];
