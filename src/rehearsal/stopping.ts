/** When a rehearsal has run enough. It looks at fixed counts of runs, so a seed still fixes its figures. */
import type { RehearsalPlan } from './plan.js';
import type { RehearsalReport } from './report.js';

const FIRST_LOOK = 100;
/** A 95% interval is tight when it is within this share of the welfare, on each side. */
const TIGHT = 0.01;

/** The counts of runs after which it may stop. Splits and wrong guesses are spread over all the runs. */
export function looksOf({ runs, holdout, whatIf }: RehearsalPlan): number[] {
  const looks: number[] = [];
  const mayStop = holdout === undefined && !whatIf;
  for (let look = FIRST_LOOK; mayStop && look < runs; look *= 2) looks.push(look);
  return [...looks, runs];
}

export function isTight({ welfare, revenue }: RehearsalReport): boolean {
  return (
    1.96 * Math.max(welfare.posted.stderr, revenue.posted.stderr) <= TIGHT * welfare.posted.mean
  );
}
