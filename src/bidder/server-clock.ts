/** The server's time: its last report, plus the time that has passed here since. */
export class ServerClock {
  private serverMs?: number;
  private wallMs = 0;
  private steadyMs = 0;

  hear(serverTime: string): void {
    // A report that was held up on its way must not put the clock back.
    const atLeastMs = (this.serverMs ?? -Infinity) + performance.now() - this.steadyMs;
    this.serverMs = Math.max(Date.parse(serverTime), atLeastMs);
    this.wallMs = Date.now();
    this.steadyMs = performance.now();
  }

  now(): number {
    if (this.serverMs === undefined) return Date.now();
    // The steady clock stops while a phone sleeps, and the wall clock can be put back.
    return this.serverMs + Math.max(Date.now() - this.wallMs, performance.now() - this.steadyMs);
  }
}
