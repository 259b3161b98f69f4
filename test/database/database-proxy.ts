import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** Stands between a server and its database, on loopback, and loses traffic as a network would. */
export class DatabaseProxy {
  /** While this is set, new connections are taken and never answered. */
  isUnreachable = false;
  /** A connection falls silent just as a reply that holds this text comes. It is then cleared. */
  loseReplyWith?: string;
  /** How long each reply takes. */
  delayMs = 0;
  url = '';
  private readonly sockets = new Set<Socket>();
  private readonly links = new Set<{ isSilent: boolean }>();
  private readonly server = createServer({ noDelay: true, allowHalfOpen: true });

  static async start(databaseUrl: string): Promise<DatabaseProxy> {
    const [proxy, url] = [new DatabaseProxy(), new URL(databaseUrl)];
    const port = Number(url.port);
    proxy.server.on('connection', (client) => proxy.link(client, port));
    await once(proxy.server.listen(0, '127.0.0.1'), 'listening');
    url.port = String((proxy.server.address() as AddressInfo).port);
    proxy.url = url.href;
    return proxy;
  }

  /** The connections that are open carry nothing more, and neither end is told. */
  silence(): void {
    for (const link of this.links) link.isSilent = true;
  }

  close(): void {
    this.server.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private link(client: Socket, port: number): void {
    this.keep(client);
    if (this.isUnreachable) return void client.resume().on('end', () => client.destroy());
    const postgres = this.keep(connect({ port, host: '127.0.0.1', noDelay: true }));
    const link = { isSilent: false };
    this.links.add(link);
    let replies: Promise<unknown> = Promise.resolve();
    client.on('data', (bytes) => link.isSilent || postgres.write(bytes));
    postgres.on('data', (bytes) => {
      if (this.loseReplyWith && bytes.includes(this.loseReplyWith)) {
        [link.isSilent, this.loseReplyWith] = [true, undefined];
      }
      if (link.isSilent) return;
      const delay = this.delayMs ? sleep(this.delayMs) : undefined;
      replies = Promise.all([replies, delay]).then(() => client.write(bytes));
    });
    client.on('end', () => client.destroy());
    client.on('close', () => this.links.delete(link) && (link.isSilent || postgres.destroy()));
    postgres.on('close', () => link.isSilent || void replies.then(() => client.end()));
  }

  private keep(socket: Socket): Socket {
    this.sockets.add(socket);
    return socket.on('error', () => {}).on('close', () => this.sockets.delete(socket));
  }
}
