/** The one statement that stores a step: its rows, audit entries, webhooks and mail, or nothing. */
import type { Step } from '../../../sale/steps/step.js';
import { mailsOf } from '../mail/mails-owed.js';
import { owedIn, queueMails } from '../mail/mails-statement.js';
import { bodyOf, webhookEventsOf } from '../webhooks/events.js';
import { queueEvents } from '../webhooks/events-statement.js';
import type { Changes } from './changes.js';
import type { Columns } from './columns.js';
import { NOW, type Statement } from './statement.js';
import {
  ALLOCATIONS,
  AUCTIONS,
  AUDIT_ENTRIES,
  BIDDERS,
  JOIN_LINKS,
  OFFERS,
  ORDERS,
  type Upkeep,
} from './tables.js';

// This update locks the auction's row, and finds it only if nobody has moved it on and no deadline
// has passed once the lock is won. Every other write reads from it, so without it nothing is stored.
const GUARDED_UPDATE = `
  moved AS (
    UPDATE auctions a SET ${AUCTIONS.assignments('n', ['id'])}
    FROM ${AUCTIONS.fromJson('$4')} AS n
    WHERE a.id = $1 AND a.seq = $2 AND $3 > (
      SELECT ${NOW} FROM (SELECT FROM auctions WHERE id = $1 FOR NO KEY UPDATE) AS locked)
    RETURNING a.id
  )`;

/** A `WITH` query that stores the rows in a parameter. */
type Write = (parameter: string) => string;

/** With `fixed`, a row that is there already is updated, but for those of its fields. */
function insert<Row, Model>(
  table: string,
  columns: Columns<Row, Model>,
  fixed?: (keyof Row)[],
): Write {
  return (parameter) => `
    saved_${table} AS (
      INSERT INTO ${table} (auction_id, ${columns.names})
      SELECT moved.id, n.* FROM moved, ${columns.fromJson(parameter)} AS n
      ${fixed ? `ON CONFLICT (id) DO UPDATE SET ${columns.assignments('excluded', fixed)}` : ''}
    )`;
}

const WRITES = {
  bidders: insert('bidders', BIDDERS, ['id']),
  links: insert('join_links', JOIN_LINKS, ['id']),
  turns: insert('offers', OFFERS, ['id', 'terms']),
  results: insert('allocations', ALLOCATIONS),
  orders: insert('orders', ORDERS, ['id']),
  entries: insert('audit_entries', AUDIT_ENTRIES),
  webhooks: (parameter) => `
    events AS (
      SELECT n.* FROM moved, json_to_recordset(${parameter}) AS n (type text, body text, place int)
    ),
    ${queueEvents('events')}`,
  mails: (parameter) => queueMails(owedIn(parameter, 'moved')),
} satisfies Record<string, Write>;

type Part = keyof typeof WRITES;

const PARTS = Object.keys(WRITES) as Part[];
const texts = new Map<string, string>();

/** The statement names only the tables that have rows to store, which makes a turn quicker. */
export function writeStatement(step: Step, changes: Changes, upkeep: Upkeep): Statement {
  const { auction } = step.sale;
  const { seq } = auction;
  const rows: Record<Part, object[]> = {
    ...changes,
    bidders: changes.bidders.map(({ lastResult, order, ...bidder }) => ({ ...bidder, seq })),
    links: changes.links.map((link) => ({ ...link, seq })),
    entries: step.happenings.map(({ entry }) => entry),
    webhooks: step.happenings
      .flatMap(webhookEventsOf)
      .map(({ type, data }, place) => ({ type, body: bodyOf(type, data), place })),
    mails: step.happenings.flatMap(mailsOf),
  };
  const parts = PARTS.filter((part) => rows[part].length > 0);
  // Postgres cuts a name at 63 characters.
  const name = `write ${parts.map((part) => PARTS.indexOf(part)).join()}`;
  const text = texts.get(name) ?? textOf(parts);
  texts.set(name, text);
  const guard = [
    auction.id,
    step.base.auction.seq,
    Math.min(step.validUntil, Number.MAX_SAFE_INTEGER),
  ];
  const lists = [[{ ...auction, ...upkeep }], ...parts.map((part) => rows[part])];
  return { name, text, values: [...guard, ...lists.map((list) => JSON.stringify(list))] };
}

function textOf(parts: Part[]): string {
  const queries = [GUARDED_UPDATE, ...parts.map((part, at) => WRITES[part](`$${5 + at}`))];
  // A query that only selects runs only if it is read.
  const queued = [
    parts.includes('webhooks') ? '(SELECT queued FROM webhook_jobs)' : '0',
    parts.includes('mails') ? '(SELECT queued FROM mail_jobs)' : '0',
  ];
  return `
    WITH ${queries.join(',').trim()}
    SELECT json_build_object('now', ${NOW}, 'jobs', ${queued.join(' + ')}) AS result FROM moved`;
}
