import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';

export interface LaneOptions<Thread> {
  /** Markets are spread over this many lanes. */
  usual: number;
  /** More are opened, up to this many, to get past lanes that are held up. */
  most: number;
  /** A lane is held up by work that has run for longer than this. */
  patienceMs: number;
  createThread(): Thread;
}

export interface Errand {
  marketId: string;
  /** Work that nobody waits for yet. It lets all other work go first. */
  isGuess: boolean;
}

interface Lane<Thread> {
  thread: Thread;
  /** Markets that have come to this lane. */
  settled: number;
  /** Work that waits for the lane, oldest first. */
  waiting: Map<() => void, Errand>;
  running?: { marketId: string; since: number };
}

/**
 * Gives each market a thread to come back to, since preparing a market costs far more than a menu.
 * A market moves only when another's long task is in its way.
 */
export class Lanes<Thread> {
  private readonly lanes: Lane<Thread>[] = [];
  private readonly homes = new LRUCache<string, Lane<Thread>>({ max: 10_000 });

  constructor(private readonly options: LaneOptions<Thread>) {}

  get threads(): Thread[] {
    return this.lanes.map(({ thread }) => thread);
  }

  /** Gives `work` a thread to itself. */
  async run<T>(errand: Errand, work: (thread: Thread) => Promise<T>): Promise<T> {
    let lane = this.laneFor(errand.marketId);
    while (!(await this.enter(lane, errand))) lane = this.laneFor(errand.marketId);
    try {
      return await work(lane.thread);
    } finally {
      lane.running = undefined;
      const waiting = [...lane.waiting];
      const next = waiting.find(([, { isGuess }]) => !isGuess) ?? waiting[0];
      next?.[0]();
    }
  }

  /** False if the lane is held up for so long that another may be quicker. */
  private async enter(lane: Lane<Thread>, errand: Errand): Promise<boolean> {
    const { marketId } = errand;
    let hasEntered = false;
    let signal = (): void => {};
    const take = (): void => {
      lane.waiting.delete(take);
      lane.running = { marketId, since: performance.now() };
      hasEntered = true;
      signal();
    };
    if (lane.running) lane.waiting.set(take, errand);
    else take();
    while (!hasEntered) {
      const entered = new Promise<void>((resolve) => (signal = resolve));
      await Promise.race([entered, sleep(this.options.patienceMs / 4, undefined, { ref: false })]);
      if (!hasEntered && this.laneFor(marketId) !== lane) break;
    }
    lane.waiting.delete(take);
    return hasEntered;
  }

  private laneFor(marketId: string): Lane<Thread> {
    const { usual, most, patienceMs } = this.options;
    const isClear = ({ running }: Lane<Thread>): boolean =>
      !running || running.marketId === marketId || performance.now() - running.since < patienceMs;
    const home = this.homes.get(marketId);
    if (home && isClear(home)) return home;

    const clear = this.lanes.filter(isClear);
    const isFull = this.lanes.length >= (clear.length > 0 ? usual : most);
    if (isFull && clear.length === 0 && home) return home;
    const choices = isFull ? (clear.length > 0 ? clear : this.lanes) : [this.open()];
    const lane = choices.reduce((a, b) => (b.settled < a.settled ? b : a));
    lane.settled++;
    this.homes.set(marketId, lane);
    return lane;
  }

  private open(): Lane<Thread> {
    const lane = {
      thread: this.options.createThread(),
      settled: 0,
      waiting: new Map(),
    };
    this.lanes.push(lane);
    return lane;
  }
}
