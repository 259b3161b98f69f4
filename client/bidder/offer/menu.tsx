import type { ReactNode } from 'react';
import type { PublicAuction } from '../../../src/bidder/index.js';
import { formatAmount } from '../../../src/engine/market/money.js';
import { formatMoney } from '../../shared/money.js';
import { LongList } from '../ui/long-list.js';
import type { MenuRow } from './menu-rows.js';

interface MenuProps {
  auction: PublicAuction;
  rows: MenuRow[];
  pickedId?: string;
  onPick(items: string[]): void;
}

export function Menu({ auction, rows, pickedId, onPick }: MenuProps): ReactNode {
  const bundles = rows.filter(({ items }) => items.length > 0);
  const nothing = rows.find(({ items }) => items.length === 0);
  const option = (row: MenuRow): ReactNode => (
    <label className={row.isBest ? 'option best' : row.isSoldOut ? 'option sold-out' : 'option'}>
      <input
        type="radio"
        name="option"
        disabled={row.isSoldOut}
        checked={row.id === pickedId}
        onChange={() => onPick(row.items)}
      />
      <span className="grow">
        {row.isBest && <span className="tag">Best for you</span>}
        <span className="name">{row === nothing ? 'Buy nothing' : row.name}</span>
        {verdict(row, auction)}
      </span>
      {row !== nothing && (
        <b className="price">{row.isSoldOut ? 'Sold out' : formatMoney(row.price, auction)}</b>
      )}
    </label>
  );

  return (
    <fieldset className="menu stack">
      <legend className="unseen">Your options</legend>
      {nothing?.isBest && option(nothing)}
      <LongList noun="options" rows={bundles} textOf={({ name }) => name}>
        {(row) => <li key={row.id}>{option(row)}</li>}
      </LongList>
      {nothing && !nothing.isBest && option(nothing)}
    </fieldset>
  );
}

function verdict({ items, saving, isBest }: MenuRow, auction: PublicAuction): ReactNode {
  if (saving === undefined) return null;
  if (items.length === 0) {
    return isBest && <small>Nothing here costs less than it is worth to you</small>;
  }
  const amount = formatMoney(formatAmount(Math.abs(saving), auction.decimals), auction);
  if (saving > 0) return <small className="saving">You save {amount}</small>;
  return <small>{saving ? `${amount} over your value` : 'Exactly your value'}</small>;
}
