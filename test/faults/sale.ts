import { createRandom } from '../../src/engine/random.js';
import { waitFor } from '../support/wait.js';
import type { SaleRecord } from './model.js';
import type { Rig } from './rig.js';
import { UnrulyBidder } from './unruly-bidder.js';

export const [BIDDERS, TURN_SECONDS] = process.env.SIBYL_SOAK_FAULTS ? [300, 3] : [90, 2];
const EARLY_BIDDERS = BIDDERS / 3;
const ONE_WITH_AN_ADDRESS_IN = 5;

const ITEM_IDS = ['a', 'b', 'c'];

/** Auctions take these in turn. The first is cheap to price, and the second plans on the stock. */
const POLICIES = [{ kind: 'fixed-prices', prices: { a: 30, b: 40, c: 50 } }, { kind: 'auto' }];

/** Offers go out four at a time while the stock can honour that, and then one at a time. */
const market = (seed: string, policy: object, random = createRandom(seed)) => ({
  name: 'Made-up lots',
  currency: 'USD',
  seed,
  items: ITEM_IDS.map((id) => ({
    id,
    stock: Math.floor((BIDDERS * (7 + 4 * random())) / 60),
    reserve: 5,
  })),
  maxUnitsPerBidder: 2,
  parallelTurns: 4,
  segments: [
    {
      id: 'all',
      count: BIDDERS,
      values: [{ additive: Object.fromEntries(ITEM_IDS.map((id) => [id, { exponential: 30 }])) }],
    },
  ],
  policy,
  pricing: { samples: 50 },
});

/** One auction and its crowd, from the invitations to the record. */
export class Sale {
  private failure?: Error;
  /** Bidders who have had an answer to every request. */
  private finished = 0;

  private constructor(
    private readonly rig: Rig,
    private readonly path: string,
    readonly bidders: UnrulyBidder[],
  ) {}

  /** Opens with a third of the crowd in the queue. The rest join while the faults are on. */
  static async open(rig: Rig, runSeed: string, round: number): Promise<Sale> {
    const seed = `${runSeed}.${round}`;
    const policy = POLICIES[(round - 1) % POLICIES.length];
    const postTwice = async (path: string, body: object) => {
      const send = () => rig.admin('POST', path, body, `${seed}:${path}`);
      const [first, second] = await Promise.all([send(), send()]);
      expect(second).toEqual(first);
      return first;
    };
    const request = { market: market(seed, policy), turnSeconds: TURN_SECONDS };
    const path = `auctions/${(await postTwice('auctions', request)).id}`;
    const people = Array.from({ length: BIDDERS }, (_, at) =>
      at % ONE_WITH_AN_ADDRESS_IN
        ? { name: `Bidder ${at}` }
        : { email: `${seed}.${at}@example.com` },
    );
    const { data } = await postTwice(`${path}/invitations`, { segment: 'all', people });
    const bidders = (data as { bidderId: string; token: string }[]).map(
      (invitation, at) =>
        new UnrulyBidder(rig, invitation, createRandom(seed, at), createRandom(seed, at, 'routes')),
    );

    const sale = new Sale(rig, path, bidders);
    await Promise.all(bidders.slice(0, EARLY_BIDDERS).map((bidder) => bidder.join(ITEM_IDS)));
    await sale.command('open');
    // As each bidder finishes another joins.
    const takeTurns = async (first: number): Promise<void> => {
      for (let at = first; at < BIDDERS; at += EARLY_BIDDERS) {
        if (at !== first) await bidders[at].join(ITEM_IDS);
        await bidders[at].takeTurn();
        sale.finished++;
      }
    };
    for (let at = 0; at < EARLY_BIDDERS; at++)
      takeTurns(at).catch((error) => (sale.failure ??= error));
    return sale;
  }

  get waiting(): number {
    return this.bidders.filter(({ status }) => status !== 'done').length;
  }

  command(name: 'open' | 'pause' | 'resume' | 'close'): Promise<{ code?: string }> {
    return this.rig.admin('POST', `${this.path}/${name}`);
  }

  /** Waits until so many more bidders have been told that their turn is over. */
  async afterTurns(turns: number): Promise<void> {
    const goal = Math.max(0, this.waiting - turns);
    while (this.waiting > goal) {
      const before = this.waiting;
      await waitFor(() => this.failure ?? this.waiting < before).catch(() => this.explainStall());
      if (this.failure) throw this.failure;
    }
  }

  /** Closes the auction under the last few bidders, and gathers both sides of the story. */
  async finish(): Promise<SaleRecord> {
    await this.afterTurns(this.waiting - 5);
    await this.command('close');
    await this.afterTurns(BIDDERS);
    await waitFor(() => this.finished === BIDDERS);
    await Promise.all(this.bidders.filter((_, at) => at % 5 === 4).map((each) => each.comeBack()));

    const auction = await this.rig.admin('GET', this.path);
    const offers = await this.rig.sql(
      `SELECT id, bidder_id AS "bidderId",
         (extract(epoch FROM made_at) * 1000)::float8 AS "madeMs",
         (extract(epoch FROM expires_at) * 1000)::float8 AS "deadlineMs"
       FROM offers WHERE auction_id = $1 ORDER BY number`,
      [auction.id],
    );
    return {
      auction,
      offers,
      turns: (await this.rig.admin('GET', `${this.path}/allocations?limit=1000`)).data,
      audit: await this.rig.admin('GET', `${this.path}/audit`),
      diaries: this.bidders.map(({ diary }) => diary),
      stoppages: this.rig.stoppages.splice(0),
    };
  }

  abandon(): void {
    for (const bidder of this.bidders) bidder.closeTabs();
  }

  private async explainStall(): Promise<never> {
    const { status, reason, turns, offers } = await this.rig.admin('GET', `${this.path}/live`);
    const stuck = this.bidders.filter((each) => each.status !== 'done');
    const facts = { status, reason, turns, offers, waiting: stuck.length, first: stuck[0].diary };
    throw new Error(`The sale stands still: ${JSON.stringify(facts)}`);
  }
}
