import { goalOf } from '../rehearsal/play/goal.js';
import type { RehearsalReport, WhatIfCase, WhatIfFigures } from '../rehearsal/report.js';
import { countOf, table, wrap } from './output.js';
import { estimate } from './report-figures.js';

const COLUMNS: Record<keyof WhatIfFigures, string> = {
  learning: 'Learning',
  withoutLearning: 'Not learning',
  bestPriceList: 'Best list',
  ownPriceList: 'Your list',
};

/** A row for each wrong guess, in the figure that the policy aims at. */
export function whatIfTable(report: RehearsalReport, name: string): string {
  const { whatIf, policy } = report;
  if (!whatIf) return '';
  const goal = goalOf(policy.spec);
  const ways = Object.keys(COLUMNS).filter(
    (way) => way in whatIf.values[0][goal],
  ) as (keyof WhatIfFigures)[];
  const rows = (guess: string, cases: WhatIfCase[]): string[][] =>
    cases.map((each) => [
      `${guess} x ${each.factor}`,
      ...ways.map((way) => estimate(each[goal][way]!, report)),
    ]);
  const title = `What if I am wrong? The ${goal} of ${name}, over ${countOf(whatIf.runs, 'run')}. Crowds arrive evenly up to a closing time.`;
  const header = ['The truth is', ...ways.map((way) => COLUMNS[way])];
  return `${wrap(title)}\n${table([header, ...rows('values', whatIf.values), ...rows('crowd', whatIf.crowd)])}`;
}
