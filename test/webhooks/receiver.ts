import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Received {
  path: string;
  headers: Record<string, string>;
  body: string;
}

export interface Receiver {
  port: number;
  url: string;
  connections: number;
  requests: Received[];
  /** How it answers from now on. */
  answer: (response: ServerResponse) => void;
  close(): void;
}

export const withStatus =
  (status: number, headers = {}) =>
  (response: ServerResponse) =>
    void response.writeHead(status, headers).end();

/** A seller's webhook endpoint, on loopback. */
export async function startReceiver(): Promise<Receiver> {
  const server = createServer(async (request, response) => {
    const headers = request.headers as Record<string, string>;
    receiver.requests.push({ path: request.url!, headers, body: await text(request) });
    receiver.answer(response);
  });
  server.on('connection', () => receiver.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const receiver: Receiver = {
    port,
    url: `http://127.0.0.1:${port}/hook`,
    connections: 0,
    requests: [],
    answer: withStatus(204),
    close: () => server.close().closeAllConnections(),
  };
  return receiver;
}
