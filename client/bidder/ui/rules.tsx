import type { ReactNode } from 'react';

const UNIT_SECONDS = { day: 86_400, hour: 3600, minute: 60 };

export function Rules({ turnSeconds }: { turnSeconds: number }): ReactNode {
  const [unit, seconds] = Object.entries(UNIT_SECONDS).find(
    ([, each]) => turnSeconds % each === 0,
  ) ?? ['second', 1];
  const time = (turnSeconds / seconds).toLocaleString('en', {
    style: 'unit',
    unit,
    unitDisplay: 'long',
  });
  return (
    <section className="card">
      <h2>How it works</h2>
      <ol className="rules">
        <li>
          <b>You get one turn</b>, with {time} to look at a menu of prices.
        </li>
        <li>
          <b>Pick one option or nothing</b>, and the sale is final when you confirm.
        </li>
        <li>
          <b>There is no haggling</b>: nothing you say changes your prices, so just take what suits
          you best.
        </li>
      </ol>
    </section>
  );
}
