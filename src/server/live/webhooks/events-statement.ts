export const DELIVERY_JOB = 'deliver-webhook';

/** With the job queue's back-off, from 3 seconds up to 6 hours, these span nearly three days. */
export const MAX_ATTEMPTS = 20;

/** An endpoint gets one request at a time, so a slow one cannot take up every job worker. */
export const QUEUE_PREFIX = 'webhook:';

/**
 * Two `WITH` queries that queue events for each endpoint that wants them. They go in the statement
 * that makes the events true, which must read `webhook_jobs`. `events` names a relation with the
 * columns `type`, `body` and `place`. The lock clause passes over an endpoint that is being deleted,
 * which would otherwise fail the sale on a foreign key.
 */
export const queueEvents = (events: string): string => `
  webhook_queue AS (
    INSERT INTO webhook_deliveries (endpoint_id, type, body)
    SELECT endpoint.id, event.type, event.body
    FROM ${events} AS event
    JOIN (SELECT id, events FROM webhook_endpoints FOR KEY SHARE SKIP LOCKED) AS endpoint
      ON event.type = ANY (endpoint.events)
    ORDER BY event.place
    RETURNING id, endpoint_id
  ),
  webhook_jobs AS (
    SELECT count(add_job(
      '${DELIVERY_JOB}',
      json_build_object('id', id),
      queue_name => '${QUEUE_PREFIX}' || endpoint_id,
      job_key => id::text,
      max_attempts => ${MAX_ATTEMPTS}
    )) AS queued
    FROM webhook_queue
  )`;
