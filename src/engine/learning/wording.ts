import type { Learnt, LearntRange } from './findings.js';

/** A factor this near to another is not worth a sentence. */
const NOTICEABLE = 0.06;
const MOST_NAMED = 4;

/** One finding in a seller's words, and how sure it is. */
export interface Finding {
  text: string;
  range: string;
}

/** All bidders first, then the items and the segments that stand apart, then the crowd. */
export function describeLearnt(
  { values, items, segments, bidders }: Learnt,
  nameOf: (item: string) => string,
): Finding[] {
  const gap = ({ likely }: LearntRange): number => Math.abs(Math.log(likely / values.likely));
  const apart = <T extends LearntRange>(list: T[]): T[] =>
    list
      .filter((each) => gap(each) > NOTICEABLE)
      .sort((a, b) => gap(b) - gap(a))
      .slice(0, MOST_NAMED);
  const ofItems = apart(items).map((item) => finding(`Bidders value “${nameOf(item.id)}”`, item));
  const ofSegments = apart(segments).map((segment) =>
    finding(`Bidders of “${segment.id}” value things`, segment),
  );
  const findings = [...ofItems, ...ofSegments];
  findings.unshift(
    finding(
      findings.length > 0 ? 'On the whole, bidders value things' : 'Bidders value things',
      values,
    ),
  );
  if (!bidders) return findings;
  const [likely, expected, low, high] = [
    bidders.likely,
    bidders.expected,
    bidders.low,
    bidders.high,
  ].map((count) => count.toLocaleString('en'));
  const text = `About ${likely} will have come by the close, and you expected ${expected}.`;
  return [...findings, { text, range: `Very likely from ${low} to ${high}.` }];
}

function finding(subject: string, { likely, low, high }: LearntRange): Finding {
  const isRight = Math.abs(likely - 1) < NOTICEABLE / 2;
  return {
    text: `${subject} about ${isRight ? 'as your samples say' : `${offBy(likely)} your samples`}.`,
    range: `Very likely from ${offBy(low)} to ${offBy(high)}.`,
  };
}

const offBy = (factor: number): string =>
  `${Math.round(100 * Math.abs(factor - 1))}% ${factor < 1 ? 'below' : 'above'}`;
