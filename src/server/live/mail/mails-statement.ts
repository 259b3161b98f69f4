import type { Transaction } from '../../platform/database/prisma.service.js';
import type { OwedMail } from './mails-owed.js';

export const MAIL_JOB = 'send-mail';

/** With the job queue's back-off, from 3 seconds up to 6 hours, these span nearly three days. */
export const MAX_ATTEMPTS = 20;

/** Each sends one mail at a time, so a slow mail server cannot take up every job worker. */
const QUEUES = 4;
const QUEUE = `(hashtext(coalesce(mail.bidder_id, mail.id)::text) & ${QUEUES - 1})`;

/** A query for the mails in a JSON list of `OwedMail`. `auction` names a relation with the id. */
export const owedIn = (parameter: string, auction: string): string => `
  SELECT auction.id AS auction_id, recipient.id AS bidder_id, n."signUpId" AS sign_up_id,
    n.kind, n.about, n.mailbox, coalesce(to_timestamp(n."sendAt" / 1000), date_trunc('milliseconds', now())) AS send_at
  FROM ${auction} AS auction,
    json_to_recordset(${parameter}) AS n (kind text, about text, "bidderId" uuid, "signUpId" uuid,
      crowd text, mailbox text, "sendAt" float8),
    LATERAL (
      SELECT n."bidderId" AS id WHERE n.crowd IS NULL
      UNION ALL
      SELECT b.id FROM bidders b
      WHERE n.crowd IS NOT NULL AND b.auction_id = auction.id
        AND b.email IS NOT NULL AND b.token_hash IS NOT NULL
        AND (b.status = 'queued' OR n.crowd = 'lookers' AND b.joins > 0
          AND (b.status <> 'done' OR NOT EXISTS (SELECT FROM orders WHERE bidder_id = b.id)))
    ) AS recipient`;

/** Queues the job of the row `mail`. A long list of invitations waits for the more urgent mail. */
export const ADD_MAIL_JOB = `
  add_job(
    '${MAIL_JOB}',
    json_build_object('id', mail.id),
    queue_name => 'mail:' || ${QUEUE},
    run_at => mail.send_at,
    job_key => mail.id::text,
    priority => (mail.kind IN ('invitation', 'back-in-stock'))::int,
    max_attempts => ${MAX_ATTEMPTS})`;

/**
 * Two `WITH` queries, for the statement that makes the mail true. That must read `mail_jobs`.
 * A queue is made on first use, so two sales that took them in different orders would deadlock.
 */
export const queueMails = (owed: string): string => `
  mail_queue AS (
    INSERT INTO mails (auction_id, bidder_id, sign_up_id, kind, about, mailbox, send_at) ${owed}
    ON CONFLICT DO NOTHING
    RETURNING id, seq, bidder_id, kind, send_at
  ),
  mail_jobs AS (
    SELECT count(${ADD_MAIL_JOB})::int AS queued
    FROM (SELECT * FROM mail_queue AS mail ORDER BY ${QUEUE}, seq) AS mail
  )`;

const QUEUE_ALONE = `
  WITH ${queueMails(owedIn('$2::json', '(SELECT $1::uuid AS id)'))} SELECT queued FROM mail_jobs`;

/** For mail that no event calls for. It gives how many were not owed already. */
export async function queueMail(
  tx: Transaction,
  auctionId: string,
  mails: OwedMail[],
): Promise<number> {
  const list = JSON.stringify(mails);
  const [{ queued }] = await tx.$queryRawUnsafe<{ queued: number }[]>(QUEUE_ALONE, auctionId, list);
  return queued;
}
