import { bodyOf, type WebhookEvent } from './events.js';

export const DELIVERY_JOB = 'deliver-webhook';

/** With the job queue's back-off, from 3 seconds up to 6 hours, these span nearly three days. */
export const MAX_ATTEMPTS = 20;

/** An endpoint gets one request at a time, so a slow one cannot take up every job worker. */
export const QUEUE_PREFIX = 'webhook:';

// The lock clause passes over an endpoint that is being deleted, which would otherwise fail the
// sale on a foreign key.
const QUEUE_EVENTS = `
  WITH deliveries AS (
    INSERT INTO webhook_deliveries (endpoint_id, type, body)
    SELECT endpoint.id, event.type, event.body
    FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS event (type, body, place)
    JOIN (SELECT id, events FROM webhook_endpoints FOR KEY SHARE SKIP LOCKED) AS endpoint
      ON event.type = ANY (endpoint.events)
    ORDER BY event.place
    RETURNING id, endpoint_id
  )
  SELECT count(graphile_worker.add_job(
    '${DELIVERY_JOB}',
    json_build_object('id', id),
    queue_name => '${QUEUE_PREFIX}' || endpoint_id,
    job_key => id::text,
    max_attempts => ${MAX_ATTEMPTS}
  ))
  FROM deliveries`;

/**
 * Queues the events for each endpoint that wants them. It runs in the transaction that makes them
 * true, and is one statement because a bidder is waiting on that.
 */
export function eventsStatement(events: WebhookEvent[]): { text: string; values: string[][] } {
  return {
    text: QUEUE_EVENTS,
    values: [events.map(({ type }) => type), events.map(({ type, data }) => bodyOf(type, data))],
  };
}
