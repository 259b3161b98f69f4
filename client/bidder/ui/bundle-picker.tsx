import type { ReactNode } from 'react';
import type { PublicAuction } from '../../../src/bidder/index.js';
import { countUnits } from '../../shared/bundle-name.js';
import { Icon } from './icon.js';
import { LongList } from './long-list.js';

interface BundlePickerProps {
  auction: PublicAuction;
  /** The most units of each item; all of its stock unless given. */
  available?: Record<string, number>;
  bundle: string[];
  onChange(bundle: string[]): void;
}

export function BundlePicker(props: BundlePickerProps): ReactNode {
  const { auction, available, bundle, onChange } = props;
  const units = countUnits(bundle);
  const isFull = bundle.length >= (auction.maxUnitsPerBidder ?? Infinity);
  const items = auction.items
    .map((item) => ({ ...item, most: available ? (available[item.id] ?? 0) : item.stock }))
    .filter(({ id, most }) => most > 0 || units.has(id));

  return (
    <LongList noun="items" rows={items} textOf={({ name }) => name}>
      {({ id, name, most }) => (
        <li className="row" key={id}>
          <span className="grow">{name}</span>
          <span className="stepper">
            <button
              type="button"
              aria-label={`Remove one ${name}`}
              disabled={!units.has(id)}
              onClick={() => onChange(bundle.toSpliced(bundle.lastIndexOf(id), 1))}
            >
              <Icon name="minus" />
            </button>
            <output aria-label={`Units of ${name}`}>{units.get(id) ?? 0}</output>
            <button
              type="button"
              aria-label={`Add one ${name}`}
              disabled={isFull || (units.get(id) ?? 0) >= most}
              onClick={() => onChange([...bundle, id])}
            >
              <Icon name="plus" />
            </button>
          </span>
        </li>
      )}
    </LongList>
  );
}
