import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Random, weightedPicker } from '../../src/engine/random.js';
import type { BidderState, Offer } from '../../src/protocol/bidder.js';
import type { Diary } from './model.js';
import type { Rig } from './rig.js';
import { Tab } from './tab.js';

/** How many in a hundred behave each way. */
const HABITS = {
  plain: 29,
  'auto-buy': 15,
  repeats: 15,
  'in two minds': 10,
  'hangs up': 10,
  'asks a quote': 10,
  'asks too much': 9,
  late: 2,
};
const pickHabit = weightedPicker(Object.values(HABITS));
const CHANCE_OF_BUYING = 0.35;

/** A bidder with a bad habit, who writes down all that it sends and all that it is told. */
export class UnrulyBidder {
  readonly diary: Diary;
  private readonly habit: keyof typeof HABITS;
  private readonly changes = new EventEmitter();
  private tabs: Tab[] = [];
  private latest?: BidderState;

  constructor(
    private readonly rig: Rig,
    private readonly invitation: { bidderId: string; token: string },
    private readonly random: Random,
    /** A stream apart, since how often a bidder reconnects is not up to the seed. */
    private readonly routing: Random,
  ) {
    this.habit = (Object.keys(HABITS) as (keyof typeof HABITS)[])[pickHabit(random)];
    this.diary = { bidderId: invitation.bidderId, states: [], requests: [] };
  }

  async join(itemIds: string[]): Promise<void> {
    const tab = this.openTab();
    if (this.habit === 'auto-buy') {
      this.diary.values = { [this.pick(itemIds)]: Math.ceil(100 * this.random()) };
    }
    const payload = { valuation: this.diary.values && { unitDemand: this.diary.values } };
    const copies = this.habit === 'repeats' ? [tab, tab] : [tab];
    await Promise.all(copies.map((each) => this.send(each, 'join', payload)));
  }

  /** Never asks where things stand: a state that is lost on its way leaves this waiting. */
  async takeTurn(): Promise<void> {
    const { offer } = await this.until(({ status }) => status === 'offered' || status === 'done');
    if (offer && this.habit !== 'auto-buy') await this.answer(offer);
    await this.until(({ status }) => status === 'done');
    this.closeTabs();
  }

  /** Sends the last choice once more, or a first one, long after the turn. */
  async comeBack(): Promise<void> {
    const offer = this.diary.states.find((state) => state.offer)?.offer;
    const last = this.diary.requests.findLast(({ event }) => event === 'choose');
    if (offer) await this.choose(this.openTab(), offer, last?.items ?? this.fancy(offer));
    this.closeTabs();
  }

  get status(): string | undefined {
    return this.latest?.status;
  }

  dropSockets(): void {
    for (const tab of this.tabs) tab.drop();
  }

  closeTabs(): void {
    for (const tab of this.tabs.splice(0)) tab.close();
  }

  private async answer(offer: Offer): Promise<unknown> {
    const [tab] = this.tabs;
    const items = this.fancy(offer);
    await sleep(20 * this.random());
    switch (this.habit) {
      case 'repeats':
      case 'in two minds': {
        const second = this.openTab();
        await second.request('join', {});
        const other = this.habit === 'repeats' ? items : this.pick(offer.options).items;
        const choices = [this.choose(tab, offer, items), this.choose(second, offer, other)];
        return Promise.all([...choices, this.choose(tab, offer, items)]);
      }
      case 'hangs up':
        return this.choose(tab, offer, items, () => setImmediate(() => tab.drop()));
      case 'asks a quote': {
        const wish = Object.keys(offer.available).filter(() => this.random() < 0.5);
        const { ok } = await this.send(tab, 'quote', { offerId: offer.id, items: wish });
        return this.choose(tab, offer, ok ? wish : items);
      }
      case 'asks too much': {
        const [id, units] = this.pick(Object.entries(offer.available));
        await this.choose(tab, offer, Array(units + 1).fill(id));
        return this.choose(tab, offer, items);
      }
      case 'late':
        // From just inside the deadline to just past it, so as to race the server's own timer.
        await sleep(Math.max(0, Date.parse(offer.expiresAt) - Date.now() + this.pick([-5, 5, 99])));
        return this.choose(tab, offer, this.pick(offer.options).items);
      default:
        return this.choose(tab, offer, items);
    }
  }

  private fancy(offer: Offer): string[] {
    return this.random() < CHANCE_OF_BUYING ? this.pick(offer.options).items : [];
  }

  private choose(tab: Tab, { id }: Offer, items: string[], afterSending?: () => void) {
    return this.send(tab, 'choose', { offerId: id, items }, afterSending);
  }

  private async send(tab: Tab, event: string, payload: any, afterSending?: () => void) {
    const answer = await tab.request(event, payload, afterSending);
    this.diary.requests.push({ event, items: payload.items, answer, answeredMs: Date.now() });
    return answer;
  }

  private openTab(): Tab {
    const pickServer = () => this.rig.anyServer(this.routing()).url;
    const tab = new Tab(this.invitation.token, pickServer, (state) => {
      this.diary.states.push(state);
      if (state.seq >= (this.latest?.seq ?? 0)) this.latest = state;
      this.changes.emit('state');
    });
    this.tabs.push(tab);
    return tab;
  }

  private async until(condition: (state: BidderState) => boolean): Promise<BidderState> {
    while (!this.latest || !condition(this.latest)) await once(this.changes, 'state');
    return this.latest;
  }

  private pick<T>(list: T[]): T {
    return list[Math.floor(this.random() * list.length)];
  }
}
