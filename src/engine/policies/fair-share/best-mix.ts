import type { Highs } from '../../highs.js';
import { LinearProgram, type Entry } from '../../optimum/linear-program.js';

/** A way to run the whole sale, and what it is expected to bring. */
export interface Plan {
  /** The welfare that the plan counted for a win under each quota. */
  bonuses: readonly number[];
  welfare: number;
  wins: readonly number[];
  /** No way to run the sale has more welfare and bonuses together. */
  ceiling: number;
}

export interface Mix {
  parts: { plan: Plan; weight: number }[];
  /** The share of every quota that is met: 1, unless no mix was found that meets them in full. */
  met: number;
}

/** The welfare that may be left on the table, as a share of the welfare with no quotas. */
const TOLERANCE = 1e-5;
/** Asking near the best bonuses so far takes far fewer plans than asking at each program's duals. */
const SMOOTHING = 0.8;
/** Meeting the quotas is worth more and more welfare, until they are met or clearly cannot be. */
const PRIZE_STEP = 10;
const LARGEST_PRIZE = 1e7;

/**
 * The mix of plans with the best welfare that expects at least `quotas` wins, by column generation:
 * a linear program mixes the plans so far, and its duals are the bonuses for the next one. Null
 * if `mostPlans` plans neither meet the quotas nor settle how much of them can be met.
 */
export function bestMix(
  highs: Highs,
  quotas: readonly number[],
  planFor: (bonuses: readonly number[]) => Plan,
  mostPlans: number,
): Mix | null {
  const plans = [planFor(quotas.map(() => 0))];
  const scale = plans[0].welfare || 1;
  for (let prize = scale; ;) {
    const { mix, worth, bonuses, toBeat } = mixOf(highs, plans, quotas, prize);
    const boundFrom = (plan: Plan): number =>
      plan.ceiling + Math.max(0, prize - dot(plan.bonuses, quotas));
    const centre = plans.reduce((a, b) => (boundFrom(b) < boundFrom(a) ? b : a));
    const isMet = mix.met === 1;
    const slack = TOLERANCE * (isMet ? scale : Math.max(scale, prize / 10));
    const improves = (smoothing: number): boolean => {
      const plan = planFor(bonuses.map((own, at) => own + smoothing * (centre.bonuses[at] - own)));
      plans.push(plan);
      return plan.welfare + dot(bonuses, plan.wins) > toBeat + slack;
    };

    if (plans.length >= mostPlans) return isMet ? mix : null;
    if (boundFrom(centre) > worth + slack && (improves(SMOOTHING) || improves(0))) continue;
    if (isMet || prize >= LARGEST_PRIZE * scale) return mix;
    prize *= PRIZE_STEP;
  }
}

/** Maximises the mix's welfare, plus `prize` times the share of the quotas that it meets. */
function mixOf(
  highs: Highs,
  plans: readonly Plan[],
  quotas: readonly number[],
  prize: number,
): { mix: Mix; worth: number; bonuses: number[]; toBeat: number } {
  const program = new LinearProgram();
  const rows = quotas.map(() => program.addRow(0));
  const [whole, full] = [program.addRow(1, 1), program.addRow(1)];
  for (const { welfare, wins } of plans) {
    program.addColumn(welfare, [
      ...rows.map((row): Entry => [row, -wins[row] / quotas[row]]),
      [whole, 1],
    ]);
  }
  program.addColumn(
    prize,
    [...rows, full].map((row) => [row, 1]),
  );

  const { values, duals, bound } = program.solve(highs);
  const parts = plans.map((plan, at) => ({ plan, weight: values[at] }));
  const met = values[plans.length];
  return {
    mix: { parts: parts.filter(({ weight }) => weight > 1e-12), met: met > 1 - 1e-7 ? 1 : met },
    worth: bound,
    bonuses: rows.map((row) => Math.max(0, duals[row]) / quotas[row]),
    toBeat: duals[whole],
  };
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, at) => sum + value * b[at], 0);
}
