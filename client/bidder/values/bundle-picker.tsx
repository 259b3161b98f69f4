import type { ReactNode } from 'react';
import type { PublicAuction } from '../../../src/bidder/index.js';
import { roomFor, unitsOf, withUnits } from '../../shared/bundle-units.js';
import { LongList } from '../ui/long-list.js';
import { Stepper } from '../ui/stepper.js';

interface BundlePickerProps {
  auction: PublicAuction;
  bundle: string[];
  onChange(bundle: string[]): void;
}

export function BundlePicker({ auction, bundle, onChange }: BundlePickerProps): ReactNode {
  return (
    <LongList noun="items" rows={auction.items} textOf={({ name }) => name}>
      {({ id, name, stock }) => (
        <li className="row" key={id}>
          <bdi className="grow">{name}</bdi>
          <Stepper
            name={name}
            units={unitsOf(bundle, id)}
            most={Math.min(stock, roomFor(bundle, id, auction.maxUnitsPerBidder))}
            onChange={(units) => onChange(withUnits(bundle, id, units))}
          />
        </li>
      )}
    </LongList>
  );
}
