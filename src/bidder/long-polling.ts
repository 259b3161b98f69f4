import { Fetch } from 'engine.io-client';

type Transport = new (options: ConstructorParameters<typeof Fetch>[0]) => Fetch;

const CONNECTIONS_A_SERVER = 6;
export const DROP_MS = 300;

/**
 * socket.io's long polling, with requests that end when `signal` aborts. Its own would hang on a
 * silent connection, and a browser has only a few connections for each server.
 */
export function longPolling(signal: AbortSignal): Transport {
  return class extends Fetch {
    override doPoll(): void {
      this.exchange({}, (text) => this.onData(text));
    }

    override doWrite(body: string, done: () => void): void {
      this.exchange({ method: 'POST', body }, done);
    }

    private exchange(request: RequestInit, then: (text: string) => void): void {
      fetch(this.uri(), { ...request, signal })
        .then((reply) => (reply.ok ? reply.text() : Promise.reject(new Error(`${reply.status}`))))
        .then(then, (error: unknown) => this.onError('a request failed', error));
    }
  };
}

/**
 * The connections that a browser keeps for later fall silent together with the one in use, and each
 * would cost an attempt. This gives each a request, and a browser closes one whose request is aborted.
 */
export function dropSpareConnections(origin: string): void {
  const dropping = new AbortController();
  const request = { signal: dropping.signal, cache: 'no-store' } as const;
  setTimeout(() => dropping.abort(), DROP_MS);
  for (let at = 0; at < CONNECTIONS_A_SERVER; at++) {
    fetch(`${origin}/livez?${at}`, request).catch(() => undefined);
  }
}
