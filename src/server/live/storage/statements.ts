/** The two statements of a live auction: catch up with it, and add a step to it. */
import { bodyOf } from '../webhooks/events.js';
import { queueEvents } from '../webhooks/events-statement.js';
import type { Step } from '../../floor/step.js';

export interface Statement {
  name: string;
  text: string;
  values: unknown[];
}

const ms = (time: string): string => `floor(extract(epoch FROM ${time}) * 1000)::float8`;
const time = (ms: string): string => `to_timestamp(${ms} / 1000)`;

/** The database's clock, in milliseconds since 1970. */
export const NOW = ms('clock_timestamp()');

// `OFFSET 0` has each bidder looked up by id, whatever size the table had when this was planned.
const read = (changed: string): string => `
  SELECT json_build_object(
    'now', ${NOW},
    'auction', json_build_object(
      'id', a.id, 'name', a.name, 'status', a.status, 'marketId', a.market_id,
      'turnSeconds', a.turn_seconds, 'queueOrder', a.queue_order, 'practice', a.practice,
      'keepsLodgedValues', a.keeps_lodged_values, 'commitment', a.commitment, 'reason', a.reason,
      'remaining', a.remaining, 'tally', a.tally, 'revenue', a.revenue::text, 'seq', a.seq,
      'noticeSeq', a.notice_seq, 'lastHash', a.last_hash, 'wakeAt', ${ms('a.wake_at')},
      'opensAt', ${ms('a.opens_at')}, 'closesAt', ${ms('a.closes_at')},
      'openedAt', ${ms('a.opened_at')}, 'endedAt', ${ms('a.ended_at')}),
    'bidders', ARRAY(
      SELECT json_build_object(
        'id', b.id, 'serial', b.serial, 'segment', b.segment, 'name', b.name,
        'tokenHash', b.token_hash, 'status', b.status, 'number', b.number, 'rank', b.rank,
        'valuation', b.valuation, 'joins', b.joins, 'seq', b.seq,
        'offer', (
          SELECT json_build_object(
            'id', id, 'number', number, 'terms', terms, 'quoted', quoted,
            'madeAt', ${ms('made_at')}, 'expiresAt', ${ms('expires_at')})
          FROM offers WHERE bidder_id = b.id AND b.status = 'offered'),
        'allocation', (
          SELECT json_build_object(
            'offerId', offer_id, 'turn', turn, 'items', items, 'price', price, 'ending', ending,
            'entryHash', entry_hash, 'at', ${ms('at')})
          FROM allocations WHERE bidder_id = b.id))
      FROM (
        SELECT unnest($2::uuid[]) AS id UNION SELECT id FROM bidders WHERE auction_id = $1 AND ${changed}
      ) AS wanted, LATERAL (SELECT * FROM bidders WHERE id = wanted.id OFFSET 0) AS b
      WHERE b.auction_id = a.id
      ORDER BY b.rank)
  ) AS result
  FROM auctions a WHERE a.id = $1`;

const READ_LIVE = read(`status IN ('queued', 'offered')`);
const READ_CHANGED = read('seq > $3');

/** With no `sinceSeq`, this reads all who wait or hold an offer. */
export function readStatement(id: string, bidderIds: string[], sinceSeq?: number): Statement {
  return sinceSeq === undefined
    ? { name: 'read-live', text: READ_LIVE, values: [id, bidderIds] }
    : { name: 'read-changed', text: READ_CHANGED, values: [id, bidderIds, sinceSeq] };
}

// The first update locks the auction's row, and finds it only if nobody has moved it on and no
// deadline has passed. Every other write reads from that update, so without it nothing is stored.
const WRITE = `
  WITH moved AS (
    UPDATE auctions a SET
      name = n.name, status = n.status, market_id = n."marketId", turn_seconds = n."turnSeconds",
      queue_order = n."queueOrder", practice = n.practice, commitment = n.commitment,
      keeps_lodged_values = n."keepsLodgedValues", reason = n.reason, remaining = n.remaining,
      tally = n.tally, revenue = n.revenue, seq = n.seq, notice_seq = n."noticeSeq",
      last_hash = n."lastHash", wake_at = ${time('n."wakeAt"')},
      opens_at = ${time('n."opensAt"')}, closes_at = ${time('n."closesAt"')},
      opened_at = ${time('n."openedAt"')}, ended_at = ${time('n."endedAt"')}
    FROM json_to_record($4) AS n (
      name text, status text, "marketId" uuid, "turnSeconds" float8, "queueOrder" text,
      practice boolean, commitment text, "keepsLodgedValues" boolean, reason text, remaining int[],
      tally jsonb, revenue bigint, seq int, "noticeSeq" int, "lastHash" text, "wakeAt" float8,
      "opensAt" float8, "closesAt" float8, "openedAt" float8, "endedAt" float8)
    WHERE a.id = $1 AND a.seq = $2 AND ${NOW} < $3
    RETURNING a.id
  ),
  saved_bidders AS (
    INSERT INTO bidders
      (auction_id, id, serial, segment, name, token_hash, status, number, rank, valuation, joins, seq)
    SELECT moved.id, n.* FROM moved, json_to_recordset($5) AS n (
      id uuid, serial int, segment text, name text, "tokenHash" text, status text, number int,
      rank float8, valuation jsonb, joins int, seq int)
    ON CONFLICT (id) DO UPDATE SET
      token_hash = excluded.token_hash, status = excluded.status, number = excluded.number,
      rank = excluded.rank, valuation = excluded.valuation, joins = excluded.joins, seq = excluded.seq
  ),
  saved_offers AS (
    INSERT INTO offers (auction_id, id, bidder_id, number, terms, quoted, made_at, expires_at)
    SELECT moved.id, n.id, "bidderId", number, terms, quoted, ${time('"madeAt"')}, ${time('"expiresAt"')}
    FROM moved, json_to_recordset($6) AS n (
      id uuid, "bidderId" uuid, number int, terms jsonb, quoted jsonb, "madeAt" float8, "expiresAt" float8)
    ON CONFLICT (id) DO UPDATE SET quoted = excluded.quoted, expires_at = excluded.expires_at
  ),
  saved_allocations AS (
    INSERT INTO allocations (auction_id, offer_id, bidder_id, turn, items, price, ending, entry_hash, at)
    SELECT moved.id, "offerId", "bidderId", turn, items, price, ending, "entryHash", ${time('at')}
    FROM moved, json_to_recordset($7) AS n (
      "offerId" uuid, "bidderId" uuid, turn int, items text[], price bigint, ending text,
      "entryHash" text, at float8)
  ),
  saved_entries AS (
    INSERT INTO audit_entries (auction_id, seq, body, hash)
    SELECT moved.id, n.* FROM moved, json_to_recordset($8) AS n (seq int, body text, hash text)
  ),
  events AS (
    SELECT n.* FROM moved, json_to_recordset($9) AS n (type text, body text, place int)
  ),
  ${queueEvents('events')}
  SELECT json_build_object('now', ${NOW}, 'webhooks', queued) AS result FROM moved, webhook_jobs`;

export function writeStatement(step: Step): Statement {
  const { auction, bidders, base, entries, events } = step;
  const allocations = bidders
    .filter(({ id, allocation }) => allocation && !base.bidders.get(id)?.allocation)
    .map(({ id, allocation }) => ({ ...allocation, bidderId: id }));
  const rows = [
    auction,
    bidders.map(({ offer, allocation, ...bidder }) => bidder),
    [...step.offers.values()],
    allocations,
    entries,
    events.map(({ type, data }, place) => ({ type, body: bodyOf(type, data), place })),
  ];
  const guard = [auction.id, base.auction.seq, Math.min(step.validUntil, Number.MAX_SAFE_INTEGER)];
  return {
    name: 'write',
    text: WRITE,
    values: [...guard, ...rows.map((row) => JSON.stringify(row))],
  };
}
