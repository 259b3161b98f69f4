/** The server's time: its last report, plus the time that has passed here since. */
export class ServerClock {
  private serverMs = Date.now();
  private wallMs = Date.now();
  private steadyMs = performance.now();

  set(serverTime: string): void {
    this.serverMs = Date.parse(serverTime);
    this.wallMs = Date.now();
    this.steadyMs = performance.now();
  }

  now(): number {
    // The steady clock stops while a phone sleeps, and the wall clock can be put back.
    return this.serverMs + Math.max(Date.now() - this.wallMs, performance.now() - this.steadyMs);
  }
}
