import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { Server, type Namespace, type Socket } from 'socket.io';
import { Bidder } from '../../src/bidder/index.js';
import { BadNetwork } from '../support/bad-network.js';
import { waitFor } from '../support/wait.js';

// A scripted server, to bring about what the real one does only by chance.
let io: Server;
let namespace: Namespace;
let network: BadNetwork;
let bidder: Bidder;

const state = (seq: number, more = {}) => ({
  seq,
  status: 'invited',
  serverTime: new Date().toISOString(),
  auction: { status: 'open' },
  ...more,
});
const refusal = (code: string) => Object.assign(new Error(`Refused: ${code}`), { data: { code } });

function connect(script: (socket: Socket, attempt: number) => void): void {
  let attempts = 0;
  namespace.on('connection', (socket) => script(socket, ++attempts));
  bidder = new Bidder(`${network.url}/b#secret.`);
}

beforeEach(async () => {
  io = new Server(createServer());
  namespace = io.of('/bidder');
  await new Promise<void>((resolve) => io.httpServer.listen(0, '127.0.0.1', resolve));
  network = await BadNetwork.before(
    `http://127.0.0.1:${(io.httpServer.address() as AddressInfo).port}`,
  );
});

afterEach(async () => {
  bidder.close();
  jest.useRealTimers();
  network.close();
  await io.close();
});

test('the token in a link goes in the handshake of a websocket, and not in its address', async () => {
  connect((socket) => socket.emit('state', state(1)));
  await bidder.until(() => true);
  const [{ handshake }] = namespace.sockets.values();
  expect(handshake.auth).toEqual({ token: 'secret' });
  expect(handshake.query.transport).toBe('websocket');
  expect(handshake.url).not.toContain('secret');
});

test('events that arrive after newer ones are dropped', async () => {
  connect((socket) => {
    socket.emit('state', state(5, { status: 'done' }));
    socket.emit('progress', { seq: 5, waiting: 1 });
    socket.emit('state', state(4, { status: 'offered' }));
    socket.emit('progress', { seq: 4, waiting: 2 });
    socket.on('leave', (_, ack) => ack({ ok: true }));
  });
  await bidder.leave();
  expect(bidder.view).toMatchObject({ state: { status: 'done' }, progress: { waiting: 1 } });
});

test("time is told by the server's clock, which a delayed report does not put back", async () => {
  const serverTime = '2001-01-01T00:00:00Z';
  const start = Date.now();
  connect((socket) => {
    socket.emit('state', state(1, { serverTime }));
    socket.emit('state', state(2, { serverTime: '2000-12-31T23:59:00Z' }));
  });
  await bidder.until(({ seq }) => seq === 2);
  const elapsedMs = bidder.serverNow() - Date.parse(serverTime);
  expect(elapsedMs).toBeGreaterThanOrEqual(0);
  expect(elapsedMs).toBeLessThanOrEqual(Date.now() - start + 1);
});

test('a choice is sent again, unchanged, through a lost answer, a hang-up and an outage', async () => {
  const requests: unknown[] = [];
  const allocation = { items: ['a'], price: '5.00' };
  connect((socket, attempt) => {
    socket.emit('state', state(attempt));
    socket.on('choose', (request, ack) => {
      const tries = requests.push(request);
      if (tries === 1) socket.conn.close();
      else if (tries === 2) socket.disconnect();
      else if (tries === 3) ack({ ok: false, error: { code: 'unavailable', message: 'Later' } });
      else ack({ ok: true, allocation });
    });
  });
  expect(await bidder.choose('offer', ['a'])).toEqual(allocation);
  expect(requests).toEqual(Array(4).fill({ offerId: 'offer', items: ['a'] }));
});

test('a refused request throws its code and message', async () => {
  const error = { code: 'offer_expired', message: 'Too late' };
  connect((socket) => {
    socket.emit('state', state(1));
    socket.on('choose', (_, ack) => ack({ ok: false, error }));
  });
  await expect(bidder.choose('offer', [])).rejects.toMatchObject({ name: 'BidderError', ...error });
});

test('a server that is not ready is tried again, and a refused token is not', async () => {
  const codes = ['unavailable', 'unauthenticated'];
  namespace.use((_, next) => next(refusal(codes.shift()!)));
  connect(() => undefined);
  await expect(bidder.join()).rejects.toMatchObject({ code: 'unauthenticated' });
  expect(bidder.view.connection).toBe('ended');
});

test('closing ends every wait and the connection', async () => {
  connect((socket) => socket.emit('state', state(1)));
  await bidder.until(() => true);
  const waits = Promise.allSettled([bidder.offer(), bidder.quote('offer', ['a'])]);
  bidder.close();
  expect(await Promise.race([waits, setImmediate('still waiting')])).toMatchObject(
    Array(2).fill({ reason: { code: 'client_closed' } }),
  );
  await waitFor(() => namespace.sockets.size === 0);
});

describe('on a bad network', () => {
  const allocation = { items: ['a'], price: '5.00' };

  /** Moves the clock in small steps, between which the sockets have real time to do their work. */
  async function pass(seconds: number): Promise<void> {
    for (let step = 0; step < 2 * seconds; step++) {
      jest.advanceTimersByTime(500);
      await sleep(10);
    }
  }

  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
  });

  test('a WebSocket that is never answered gives way to long polling', async () => {
    network.upgrades = 'ignored';
    connect((socket) => socket.emit('state', state(1)));
    await pass(3.5);
    await bidder.until(() => true);
    const [{ conn, handshake }] = namespace.sockets.values();
    expect(conn.transport.name).toBe('polling');
    expect(handshake.query.affinity).toMatch(/^\w+$/);
  });

  test.each([
    ['on its way up', 'up', [2]],
    ['whose answer is lost', 'down', [1, 2]],
  ] as const)('a choice %s is sent once more, on a new connection', async (_, way, expected) => {
    const heardOn: number[] = [];
    connect((socket, attempt) => {
      socket.emit('state', state(attempt));
      socket.on('ping', (_, ack) => ack({ ok: true, restMs: 0 }));
      socket.on('choose', (_, ack) => {
        heardOn.push(attempt);
        ack({ ok: true, allocation });
      });
    });
    await bidder.until(() => true);
    network.silence([way]);
    const bought = bidder.choose('offer', ['a']);
    await pass(7.5);
    expect(await bought).toEqual(allocation);
    expect(heardOn).toEqual(expected);
  });

  test.each([
    ['far from their turn pings as seldom as it asks', 5000, 1],
    ['near their turn pings every five seconds', 3, 3],
  ])('on a crowded server, a bidder %s', async (_, ahead, expected) => {
    let pings = 0;
    connect((socket) => {
      socket.emit('state', state(1, { status: 'queued' }));
      socket.emit('progress', { seq: 1, ahead });
      socket.on('ping', (_, ack) => {
        pings++;
        ack({ ok: true, restMs: 25_000 });
      });
    });
    await bidder.until(() => bidder.view.progress !== undefined);
    await pass(19.5);
    expect([pings, bidder.view.connection]).toEqual([expected, 'online']);
  });
});
