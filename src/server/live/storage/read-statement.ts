/** The statement by which a server catches up with an auction. */
import type { Auction } from '../../../sale/state/auction.js';
import type { Bidder, JoinLink } from '../../../sale/state/bidder.js';
import type { Turn } from '../../../sale/state/turn.js';
import { NOW, type Statement } from './statement.js';
import {
  ALLOCATIONS,
  AUCTIONS,
  BIDDERS,
  JOIN_LINKS,
  OFFERS,
  ORDERS,
  type Upkeep,
} from './tables.js';

/** An auction at one `seq`, with the links and bidders that changed or were asked for. */
export interface Rows {
  auction: Auction & Upkeep;
  bidders: (Bidder & { turn: Turn | null })[];
  links: JoinLink[];
}

// `OFFSET 0` has each bidder looked up by id, whatever size the table had when this was planned.
const read = (bidders: string, links: string): string => `
  SELECT json_build_object(
    'now', ${NOW},
    'auction', json_build_object(${AUCTIONS.toJson('a')}),
    'links', ARRAY(
      SELECT json_build_object(${JOIN_LINKS.toJson('l', ['seq'])})
      FROM join_links l WHERE auction_id = $1 AND ${links}),
    'bidders', ARRAY(
      SELECT json_build_object(
        ${BIDDERS.toJson('b', ['seq'])},
        'turn', (
          SELECT json_build_object(${OFFERS.toJson('o')})
          FROM offers o WHERE bidder_id = b.id AND visit = b.turns AND b.status = 'offered'),
        'lastResult', (
          SELECT json_build_object(${ALLOCATIONS.toJson('r', ['bidderId'])})
          FROM allocations r WHERE bidder_id = b.id ORDER BY turn DESC LIMIT 1),
        'order', (
          SELECT json_build_object(${ORDERS.toJson('p')})
          FROM orders p WHERE bidder_id = b.id ORDER BY number DESC LIMIT 1))
      FROM (
        SELECT unnest($2::uuid[]) AS id UNION SELECT id FROM bidders WHERE auction_id = $1 AND ${bidders}
      ) AS wanted, LATERAL (SELECT * FROM bidders WHERE id = wanted.id OFFSET 0) AS b
      WHERE b.auction_id = a.id)
  ) AS result
  FROM auctions a WHERE a.id = $1`;

const LIVE_BIDDERS = `status IN ('queued', 'offered') UNION
  SELECT bidder_id FROM orders WHERE auction_id = $1 AND payment = 'due' AND due_at IS NOT NULL`;
const READ_LIVE = read(LIVE_BIDDERS, 'true');
const READ_CHANGED = read('seq > $3', 'seq > $3');

/** With no `sinceSeq`, this reads every link, and all who wait, hold an offer or have a deadline. */
export function readStatement(id: string, bidderIds: string[], sinceSeq?: number): Statement {
  return sinceSeq === undefined
    ? { name: 'read-live', text: READ_LIVE, values: [id, bidderIds] }
    : { name: 'read-changed', text: READ_CHANGED, values: [id, bidderIds, sinceSeq] };
}
