import { Fetch } from 'engine.io-client';

type Transport = new (options: ConstructorParameters<typeof Fetch>[0]) => Fetch;

/**
 * socket.io's long polling, with requests that end when `signal` aborts. Its own would hang on a
 * silent connection, and a browser has only six connections for each server.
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
