import { randomUUID } from 'node:crypto';
import { ROLES } from '../../src/server/platform/access/admin.js';
import type { Api } from '../support/api.js';
import { BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { ADMIN_TOKEN } from '../support/server.js';
import { useServer } from '../support/shared-server.js';
import { EVENTS, GUEST_ROUTES, ROUTES } from './access-rules.js';

const RULES = ['public', ...ROLES] as const;

const server = useServer();
let auction: TestAuction;
let holder: BareBidder, neighbour: BareBidder, outsider: BareBidder;
const tokens: Record<string, string> = {};

beforeAll(async () => {
  auction = await TestAuction.create(server, seatMarket(2, 3));
  const other = await TestAuction.create(server, seatMarket(2, 3));
  [holder, neighbour] = await auction.invite(2);
  [outsider] = await other.invite(1);
  await Promise.all([auction.post('open'), other.post('open')]);
  await holder.send('join');
  await holder.offer();
  for (const role of ROLES)
    tokens[role] = (await server.api.post('tokens', { name: role, role })).token;
});
afterAll(disconnectBidders);

/** Nest logs each route and event as it binds it, also those that the OpenAPI document leaves out. */
const bound = (pattern: RegExp) => [
  ...server.log.split('Nest application successfully started')[0].matchAll(pattern),
];

test('every route and event that the server binds has a stated rule', () => {
  const routes = bound(/Mapped \{(?:\/api\/v1\/)?(\S+), (\w+)\} route/g);
  const stated = Object.values(ROUTES).flat();
  expect(routes.map(([, path, method]) => `${method} ${path}`).sort()).toEqual(stated.sort());

  const events = bound(/subscribed to the \\"(.+?)\\" message/g).map(([, event]) => event);
  expect(events.sort()).toEqual(Object.values(EVENTS).flat().sort());
});

async function signedIn(role: (typeof ROLES)[number]): Promise<Api> {
  const body = { token: (await server.signInUrl(role)).split('=')[1] };
  const { headers } = await server.api.as().send('POST', 'session/link', { body });
  return server.api.as().with({ cookie: headers.get('set-cookie')!.split(';')[0] });
}

test.each<[string, (typeof RULES)[number], () => Api | Promise<Api>]>([
  ['nobody', 'public', () => server.api.as()],
  ['a bidder', 'public', () => server.api.as(holder.token)],
  ["another auction's bidder", 'public', () => server.api.as(outsider.token)],
  ['a viewer', 'viewer', () => server.api.as(tokens.viewer)],
  ['an operator', 'operator', () => server.api.as(tokens.operator)],
  ['an owner', 'owner', () => server.api.as(tokens.owner)],
  ['an operator in the dashboard', 'operator', () => signedIn('operator')],
])('%s reaches the routes up to "%s", and no others', async (_, rank, caller) => {
  const api = await caller();
  const expected: Record<string, string> = {};
  const actual: Record<string, string> = {};
  const refusal = rank === 'public' ? 'unauthenticated' : 'forbidden';
  // Signing out is the last of the viewer's routes, and has to be the last of all.
  for (const rule of ['public', 'owner', 'operator', 'viewer'] as const) {
    const isAllowed = RULES.indexOf(rule) <= RULES.indexOf(rank);
    for (const route of ROUTES[rule]) {
      // Those who must be refused aim at the live auction, and the others at nothing.
      const [id, part] = isAllowed ? [randomUUID(), randomUUID()] : [auction.id, holder.id];
      const [method, path] = route.replace(':id', id).replace(/:\w+/, part).split(' ');
      const { status, body } = await api.send(method, path);
      expected[route] = isAllowed ? 'reached' : refusal;
      actual[route] = status === 401 || status === 403 || status >= 500 ? body.code : 'reached';
    }
  }
  expect(actual).toEqual(expected);
  expect((await auction.get()).status).toBe('open');
});

test("a demo's visitor reads that one sale, and nothing else, even beside an owner's cookie", async () => {
  const start = async () => {
    const { token } = await server.api.as().post('demo');
    const { auction: demo } = await new BareBidder(server.url, token).until(() => true);
    return { token, id: demo.id };
  };
  const [own, other] = [await start(), await start()];
  const owner = await signedIn('owner');
  const reachedOf = async (
    api: Api,
    id: string,
    routes = ROLES.flatMap((role) => ROUTES[role]),
  ) => {
    const reached = [];
    for (const route of routes) {
      const [method, path] = route.replace(':id', id).replace(/:\w+/, randomUUID()).split(' ');
      if ((await api.send(method, path)).status !== 401) reached.push(route);
    }
    return reached.sort();
  };
  const visitor = owner.with({ authorization: `Bearer ${own.token}` });
  expect(await reachedOf(visitor, own.id)).toEqual(GUEST_ROUTES);
  for (const id of [other.id, auction.id, 'no-id']) {
    expect(await reachedOf(visitor, id, GUEST_ROUTES)).toEqual([]);
  }
  expect(await reachedOf(server.api.as(holder.token), auction.id, GUEST_ROUTES)).toEqual([]);
  expect((await owner.get('session')).role).toBe('owner');
});

test("a socket is refused with no token, a made-up one, or any admin's", async () => {
  const notBidders = [undefined, '', 'made-up', { not: '' }, ADMIN_TOKEN, ...Object.values(tokens)];
  for (const token of notBidders) {
    const { socket } = new BareBidder(server.url, token as string);
    const outcome = await new Promise((resolve) => {
      socket.on('connect', () => resolve('connected'));
      socket.on('connect_error', (error: any) => resolve(error.data?.code));
    });
    expect(outcome).toBe('unauthenticated');
  }
});

test("no event lets a bidder, of this auction or another, touch or see someone else's offer", async () => {
  const offer = await holder.offer();
  const bundle = { offerId: offer.id, items: ['seat'] };
  for (const bidder of [neighbour, outsider]) {
    for (const event of EVENTS.onOffer)
      expect(await bidder.outcome(event, bundle)).toBe('not_found');
    for (const event of EVENTS.onSender) {
      expect(await bidder.outcome(event, { bidderId: holder.id })).toBe('invalid_input');
    }
  }
  for (const event of EVENTS.onSender) expect(await neighbour.outcome(event)).toBe('ok');
  expect(await auction.allocations()).toEqual([]);
  for (const event of EVENTS.onOffer) expect(await holder.outcome(event, bundle)).toBe('ok');

  const told = JSON.stringify([neighbour, outsider].map((each) => [each.states, each.progress]));
  for (const secret of [offer.id, holder.id, holder.token]) expect(told).not.toContain(secret);
});
