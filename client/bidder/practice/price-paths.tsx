import type { ReactNode } from 'react';
import type { PublicAuction } from '../../../src/protocol/bidder.js';
import type { BidderDebrief } from '../../../src/protocol/debrief.js';
import { bundleName } from '../../shared/bundle-name.js';
import { formatMoney } from '../../shared/money.js';

const [WIDTH, HEIGHT] = [160, 72];
const MARGIN = 7;
/** With more turns than this, dots would run together. */
const MOST_DOTS = 16;

interface Props {
  auction: PublicAuction;
  prices: BidderDebrief['prices'];
  ownTurn: number | null;
}

/** A small chart for each item, so that no line hides another or needs a colour to be told apart. */
export function PricePaths({ auction, prices, ownTurn }: Props): ReactNode {
  return (
    <>
      <p className="muted small">
        {`The price of one unit, from the first turn to the last.${ownTurn ? ' The ring marks yours.' : ''}`}
      </p>
      <div className="price-paths">
        {prices.map(({ item, byTurn }) => (
          <PricePath key={item} {...{ auction, item, byTurn, ownTurn }} />
        ))}
      </div>
    </>
  );
}

type PathProps = Omit<Props, 'prices'> & Props['prices'][number];

function PricePath({ auction, item, byTurn, ownTurn }: PathProps): ReactNode {
  const offered = byTurn.flatMap((price, at) => (price === null ? [] : [{ price, turn: at + 1 }]));
  if (offered.length === 0) return null;
  const sorted = offered.map(({ price }) => price).sort((a, b) => Number(a) - Number(b));
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  const x = (turn: number): number =>
    MARGIN + (WIDTH - 2 * MARGIN) * (byTurn.length > 1 ? (turn - 1) / (byTurn.length - 1) : 0.5);
  // The scale starts at zero, so that a small move looks small.
  const floor = HEIGHT - MARGIN;
  const y = (price: string): number =>
    floor - (HEIGHT - 2 * MARGIN) * (Number(price) / (Number(highest) || 1));
  const line = offered.map(({ turn, price }) => `${x(turn)},${y(price)}`).join(' ');
  const [first, last] = [offered[0], offered[offered.length - 1]];
  const money = (price: string): string => formatMoney(price, auction);
  const range = lowest === highest ? money(lowest) : `${money(lowest)} – ${money(highest)}`;
  const ending = last.turn < byTurn.length ? `, until turn ${last.turn}` : '';

  return (
    <figure>
      <figcaption>
        <b>
          <bdi>{bundleName([item], auction.items)}</bdi>
        </b>
        <span className="muted">{range + ending}</span>
      </figcaption>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`It began at ${money(first.price)} and ended at ${money(last.price)}.`}
      >
        <polygon
          className="area"
          points={`${x(first.turn)},${floor} ${line} ${x(last.turn)},${floor}`}
        />
        <line className="axis" x1={MARGIN} x2={WIDTH - MARGIN} y1={floor} y2={floor} />
        <polyline points={line} />
        {offered.map(({ turn, price }) =>
          turn === ownTurn ? (
            <circle key={turn} className="own" cx={x(turn)} cy={y(price)} r={4.5} />
          ) : (
            byTurn.length <= MOST_DOTS && <circle key={turn} cx={x(turn)} cy={y(price)} r={2} />
          ),
        )}
      </svg>
    </figure>
  );
}
