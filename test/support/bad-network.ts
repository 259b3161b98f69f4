import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

type Way = 'up' | 'down';

/** A loopback proxy to one of the tests' servers, which goes wrong as a phone's network does. */
export class BadNetwork {
  url = '';
  /** What becomes of a request for a WebSocket. */
  upgrades: 'passed' | 'refused' | 'ignored' = 'passed';
  private readonly muted = new Map<Socket, Way[]>();
  private readonly server = createServer((client) => this.relay(client));

  private constructor(private readonly port: number) {}

  static async before(serverUrl: string): Promise<BadNetwork> {
    const network = new BadNetwork(Number(new URL(serverUrl).port));
    await once(network.server.listen(0, '127.0.0.1'), 'listening');
    network.url = `http://127.0.0.1:${(network.server.address() as AddressInfo).port}`;
    return network;
  }

  /** The same link, by way of this network. */
  to(link: string): string {
    return link.replace(new URL(link).origin, this.url);
  }

  /** The connections that are open stay open, and pass nothing in these directions. New ones work. */
  silence(ways: Way[] = ['up', 'down']): void {
    for (const client of this.muted.keys()) this.muted.set(client, ways);
  }

  close(): void {
    for (const client of this.muted.keys()) client.destroy();
    this.server.close();
  }

  private relay(client: Socket): void {
    const upstream = connect(this.port, '127.0.0.1');
    const passes = (way: Way): boolean => this.muted.get(client)?.includes(way) === false;
    this.muted.set(client, []);
    client.on('data', (bytes) => {
      const isStopped = this.upgrades !== 'passed' && /^upgrade: websocket/im.test(`${bytes}`);
      if (isStopped && this.upgrades === 'refused') client.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      if (!isStopped && passes('up')) upstream.write(bytes);
    });
    upstream.on('data', (bytes) => passes('down') && client.write(bytes));
    upstream.on('close', () => passes('down') && client.end());
    client.on('close', () => {
      this.muted.delete(client);
      upstream.destroy();
    });
    for (const socket of [client, upstream]) socket.on('error', () => undefined);
  }
}
