import type { Field } from '../../forms/refusal';
import { type BiddersDraft, type BidderType, nameOf } from './bidders-draft';

/**
 * Where each part of the samples is in the builder. The server and the engine name a place in
 * `samples`. What cannot be made into samples at all is refused at its path in the form.
 */
export function biddersFields({ types }: BiddersDraft): Field[] {
  return [
    { place: 'name', path: 'name', name: 'Name' },
    { place: 'absentPercent', path: 'absentPercent', name: 'Chance of not turning up' },
    { place: 'samples', name: 'Samples', hasParts: true },
    ...types.flatMap(typeFields),
  ];
}

function typeFields(type: BidderType, index: number): Field[] {
  const title = `Type ${index + 1}`;
  const field = (inSample: string, inType: string, part: string): Field[] => {
    const path = `types.${index}.${inType}`;
    const name = part ? `${title}, ${part}` : title;
    return [
      { place: `samples[${index}].${inSample}`, path, name, hasParts: true },
      { place: path, path, name },
    ];
  };
  const rows = type.plans.flatMap(({ rows }, plan) =>
    rows.flatMap((row, at) => {
      const name = nameOf(row);
      const path = `plans.${plan}.rows.${at}`;
      const isBid = type.kind === 'bids';
      const clause = type.kind === 'xos' ? `xos[${plan}]` : type.kind;
      const place = isBid ? `bids[${at}]` : `${clause}.${name}`;
      // Outside a bid, an item's name is the key of its amount, and the amount answers for both.
      return [
        ...field(isBid ? `${place}.value` : place, `${path}.amount`, name),
        ...field(isBid ? `${place}.items` : place, `${path}.items`, name),
      ];
    }),
  );
  return [
    { place: `samples[${index}]`, name: title, hasParts: true },
    ...field('weight', 'weight', 'weight'),
    ...field('budget', 'budget', 'budget'),
    ...field('scale', 'scale', 'multiplier'),
    ...rows,
  ];
}
