import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';

export interface RouterOptions<Thread> {
  /** Markets are spread over this many threads. */
  usual: number;
  /** More are opened, up to this many, to get past threads that are held up. */
  most: number;
  /** A thread is held up by work that has run for longer than this. */
  patienceMs: number;
  createThread(): Thread;
}

export interface Task {
  marketId: string;
  /** Work that nobody waits for yet. It lets all other work go first. */
  isGuess: boolean;
}

/** A thread, with the work that it runs and the work that waits for it. */
interface Slot<Thread> {
  thread: Thread;
  /** Markets that have come to this thread. */
  settled: number;
  /** Work that waits for the thread, oldest first. */
  waiting: Map<() => void, Task>;
  running?: { marketId: string; since: number };
}

/**
 * Gives each market a thread to come back to, since preparing a market costs far more than a menu.
 * A market moves only when another's long task is in its way.
 */
export class ThreadRouter<Thread> {
  private readonly slots: Slot<Thread>[] = [];
  private readonly homes = new LRUCache<string, Slot<Thread>>({ max: 10_000 });

  constructor(private readonly options: RouterOptions<Thread>) {}

  get threads(): Thread[] {
    return this.slots.map(({ thread }) => thread);
  }

  /** Gives `work` a thread to itself. */
  async run<T>(task: Task, work: (thread: Thread) => Promise<T>): Promise<T> {
    let slot = this.slotFor(task.marketId);
    while (!(await this.enter(slot, task))) slot = this.slotFor(task.marketId);
    try {
      return await work(slot.thread);
    } finally {
      slot.running = undefined;
      const waiting = [...slot.waiting];
      const next = waiting.find(([, { isGuess }]) => !isGuess) ?? waiting[0];
      next?.[0]();
    }
  }

  /** False if the thread is held up for so long that another may be quicker. */
  private async enter(slot: Slot<Thread>, task: Task): Promise<boolean> {
    const { marketId } = task;
    let hasEntered = false;
    let signal = (): void => {};
    const take = (): void => {
      slot.waiting.delete(take);
      slot.running = { marketId, since: performance.now() };
      hasEntered = true;
      signal();
    };
    if (slot.running) slot.waiting.set(take, task);
    else take();
    while (!hasEntered) {
      const entered = new Promise<void>((resolve) => (signal = resolve));
      await Promise.race([entered, sleep(this.options.patienceMs / 4, undefined, { ref: false })]);
      if (!hasEntered && this.slotFor(marketId) !== slot) break;
    }
    slot.waiting.delete(take);
    return hasEntered;
  }

  private slotFor(marketId: string): Slot<Thread> {
    const { usual, most, patienceMs } = this.options;
    const isClear = ({ running }: Slot<Thread>): boolean =>
      !running || running.marketId === marketId || performance.now() - running.since < patienceMs;
    const home = this.homes.get(marketId);
    if (home && isClear(home)) return home;

    const clear = this.slots.filter(isClear);
    const isFull = this.slots.length >= (clear.length > 0 ? usual : most);
    if (isFull && clear.length === 0 && home) return home;
    const choices = isFull ? (clear.length > 0 ? clear : this.slots) : [this.open()];
    const slot = choices.reduce((a, b) => (b.settled < a.settled ? b : a));
    slot.settled++;
    this.homes.set(marketId, slot);
    return slot;
  }

  private open(): Slot<Thread> {
    const slot = {
      thread: this.options.createThread(),
      settled: 0,
      waiting: new Map(),
    };
    this.slots.push(slot);
    return slot;
  }
}
