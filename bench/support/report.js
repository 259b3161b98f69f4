const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const show = (value, unit = '') => `${digits.format(value)} ${unit}`.trim();

/**
 * Prints one figure, with any `margin` of error. `against` is a peer or baseline in the same unit, and `target` is one of
 *
 * - `{faster: n}`: the peer takes at least n times as long,
 * - `{times: n}`: the figure is at most n times the baseline,
 * - `{atMost: n}` or `{atLeast: n}`: a bound on the figure itself.
 */
export function report({ work, value, margin, unit, against, target = {} }) {
  const figure =
    margin === undefined ? show(value, unit) : `${value.toFixed(2)} ± ${margin.toFixed(2)} ${unit}`;
  const cells = [work.padEnd(58), figure.padStart(11)];
  if (against) {
    const ratio =
      'faster' in target
        ? `${show(against.value / value)} times faster`
        : `${show(value / against.value)} times`;
    cells.push(`${against.name} ${show(against.value, unit)}: ${ratio}`);
  }
  for (const [kind, bound] of Object.entries(target)) {
    const [wanted, isMet] = {
      faster: [`at least ${show(bound)}`, against?.value / value >= bound],
      times: [`at most ${show(bound)}`, value / against?.value <= bound],
      atMost: [`at most ${show(bound, unit)}`, value <= bound],
      atLeast: [`at least ${show(bound, unit)}`, value >= bound],
    }[kind];
    cells.push(`[target ${wanted}: ${isMet ? 'met' : 'MISSED'}]`);
  }
  console.log(`  ${cells.join('  ')}`);
}
