import { setTimeout as sleep } from 'node:timers/promises';
import { waitFor } from '../support/wait.js';
import { type Receiver, startReceiver } from '../webhooks/receiver.js';
import type { Rig } from './rig.js';

/** Long enough that a fault often finds a delivery under way. */
const ANSWER_AFTER_MS = 30;
const JOBS_TIMEOUT_MS = 400_000;

const MARKET = {
  name: 'Made-up lots',
  items: [{ id: 'a', stock: 2, reserve: 5 }],
  segments: [{ id: 'all', count: 4, values: [{ additive: { a: { uniform: [10, 60] } } }] }],
  policy: { kind: 'fixed-prices', prices: { a: 30 } },
  pricing: { samples: 30 },
};

/** What the job queue has made of its work. */
export interface ErrandRecord {
  /** The offer of each purchase in any auction, and of each `sale.created` that arrived. */
  purchases: string[];
  announced: string[];
  /** The start of a confirmation for each buyer with an address, and each mail that arrived. */
  owedMail: string[];
  mail: string[];
  rehearsals: { status: string; error: string | null; revenue?: number }[];
}

const PROMISES: Record<string, (record: ErrandRecord) => boolean> = {
  'each sale is announced by webhook': ({ purchases, announced }) =>
    new Set([...announced, ...purchases]).size === new Set(announced).size,
  'no webhook announces a sale that was not made': ({ purchases, announced }) =>
    new Set([...announced, ...purchases]).size === purchases.length,
  'each buyer is sent a confirmation': ({ owedMail, mail }) =>
    owedMail.every((start) => mail.some((each) => each.startsWith(start))),
  'a rehearsal ends, or says that it was given up': ({ rehearsals }) =>
    rehearsals.every(({ status, error }) => status === 'done' || /interrupted/.test(error ?? '')),
  'a rehearsal that starts again gives the same figures': ({ rehearsals }) =>
    new Set(rehearsals.flatMap(({ revenue }) => revenue ?? [])).size <= 1,
};

export const brokenErrandPromises = (record: ErrandRecord): string[] =>
  Object.keys(PROMISES).filter((promise) => !PROMISES[promise](record));

/** The webhooks, mail and rehearsals that are in flight while the faults come. */
export class Errands {
  private constructor(
    private readonly rig: Rig,
    private readonly receiver: Receiver,
    private readonly marketId: string,
  ) {}

  static async start(rig: Rig): Promise<Errands> {
    const receiver = await startReceiver();
    receiver.answer = (response) => void sleep(ANSWER_AFTER_MS).then(() => response.end());
    await rig.admin('POST', 'webhooks', { url: receiver.url, events: ['sale.created'] });
    return new Errands(rig, receiver, (await rig.admin('POST', 'markets', { spec: MARKET })).id);
  }

  async rehearse(): Promise<void> {
    await this.rig.admin('POST', 'rehearsals', {
      marketId: this.marketId,
      runs: 50,
      whatIf: false,
    });
  }

  /** Waits until no job is left. Those that met a fault do not wait out their back-off. */
  async finish(): Promise<ErrandRecord> {
    const { rig } = this;
    const jobs = 'graphile_worker.jobs WHERE attempts < max_attempts OR locked_at IS NOT NULL';
    await waitFor(async () => {
      await rig.sql(`SELECT graphile_worker.reschedule_jobs(ARRAY(
        SELECT id FROM graphile_worker.jobs WHERE run_at > now()), run_at => now())`);
      return (await rig.sql(`SELECT FROM ${jobs} LIMIT 1`)).length === 0;
    }, JOBS_TIMEOUT_MS).catch(async () => {
      throw new Error(
        `Jobs stand still: ${JSON.stringify(await rig.sql(`SELECT * FROM ${jobs}`))}`,
      );
    });
    const orders = await rig.sql(
      'SELECT orders.id, reference, email FROM orders JOIN bidders ON bidders.id = bidder_id',
    );
    const rehearsals = await rig.sql('SELECT status, error, reports FROM rehearsals');
    return {
      purchases: orders.map(({ id }) => id),
      announced: this.receiver.requests.map(({ body }) => JSON.parse(body).data.offerId),
      owedMail: orders.flatMap(({ email, reference }) =>
        email ? `${email} Your order ${reference}:` : [],
      ),
      mail: rig.mail,
      rehearsals: rehearsals.map(({ status, error, reports }) => ({
        status,
        error,
        revenue: reports ? JSON.parse(reports)[0].revenue.posted.mean : undefined,
      })),
    };
  }

  stop(): void {
    this.receiver.close();
  }
}
