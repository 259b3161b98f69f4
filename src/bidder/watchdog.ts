/** Together these leave two of ten seconds for a new connection. */
export const QUIET_MS = 5000;
export const PATIENCE_MS = 3000;
/** A timer that is later than this was held up on our side, and so may the answer have been. */
const LATE_MS = 1000;

export interface Watched {
  /** How long a silence may last before it is looked into. */
  quietMs(): number;
  /** How long the answer to a ping may take. */
  patienceMs(): number;
  /** Calls back when the other end has answered. */
  ping(answered: () => void): void;
  giveUp(): void;
}

/** Notices a connection on which nothing arrives any more, though nothing says that it has closed. */
export class Watchdog {
  private timer?: ReturnType<typeof setTimeout>;
  private state: 'listening' | 'asking' | 'stopped' = 'listening';

  constructor(private readonly watched: Watched) {
    this.hear();
  }

  /** Traffic puts the next question off. It answers none, since a line can fail in one direction. */
  hear(): void {
    if (this.state !== 'listening') return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.ask(), this.watched.quietMs());
  }

  ask(): void {
    if (this.state !== 'listening') return;
    this.state = 'asking';
    this.awaitAnswer(this.watched.patienceMs());
    this.watched.ping(() => {
      if (this.state === 'asking') this.state = 'listening';
      this.hear();
    });
  }

  stop(): void {
    this.state = 'stopped';
    clearTimeout(this.timer);
  }

  private awaitAnswer(ms: number, mayExtend = true): void {
    const dueAt = Date.now() + ms;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (mayExtend && Date.now() - dueAt > LATE_MS) this.awaitAnswer(LATE_MS, false);
      else this.watched.giveUp();
    }, ms);
  }
}
