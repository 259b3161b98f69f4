import type { Page } from 'playwright-core';
import { Bidder } from '../../src/bidder/index.js';
import { BadNetwork } from '../support/bad-network.js';
import { PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { button, buy } from './controls.js';
import { draftSale, MARKET, openSale } from './sales.js';

const browser = useBrowser();
const server = useServer();
let network: BadNetwork;

beforeEach(async () => {
  network = await BadNetwork.before(server.url);
});
afterEach(() => network.close());

async function phoneAt(link: string): Promise<Page> {
  const page = await browser.newPage({ viewport: PHONE });
  await page.goto(network.to(link));
  return page;
}

test('with WebSockets refused, a link that ends a sentence buys over HTTP', async () => {
  network.upgrades = 'refused';
  const sale = await openSale(server.api);
  const page = await phoneAt(`${sale.links[0]}).`);
  await button(page, 'Join').click();
  await buy(page, 'Keynote slot');
  await page.getByRole('timer').waitFor({ state: 'detached' });
  expect(await sale.turns()).toMatchObject([{ items: ['keynote'] }]);
});

/** A bidder is waiting, and their turn comes unheard. A stopped clock moves only as the test says. */
async function silencedPage(clock: 'stopped' | 'running'): Promise<Page> {
  const sale = await draftSale(server.api);
  const page = await browser.newPage({ viewport: PHONE });
  await page.clock.install();
  if (clock === 'stopped') await page.clock.pauseAt(Date.now() + 60_000);
  await page.goto(network.to(sale.links[0]));
  await button(page, 'Join').click();
  await page.getByText('Your place').waitFor();
  network.silence();
  await server.api.post(`${sale.path}/open`);
  return page;
}

test('a page whose connection has fallen silent makes a new one within ten seconds', async () => {
  const page = await silencedPage('stopped');
  await page.clock.runFor(8100);
  await page.getByRole('timer').waitFor();
});

test('a phone that wakes to a silent connection makes a new one in three seconds', async () => {
  const page = await silencedPage('stopped');
  await page.evaluate(`document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))`);
  await page.clock.runFor(3100);
  await page.getByRole('timer').waitFor();
});

test('long polling that has fallen silent is mended too', async () => {
  network.upgrades = 'refused';
  const page = await silencedPage('running');
  await page.clock.runFor(7000);
  await page.getByRole('timer').waitFor();
});

test('asking again for the last place, after a lost reply and a reload, gives the same invitation', async () => {
  const sale = await draftSale(server.api);
  const { url } = await server.api.post(`${sale.path}/join-links`, { segment: 'all', cap: 1 });
  const page = await phoneAt(`${url},`);
  let lost = '';
  await page.route(
    '**/api/v1/join',
    async (route) => {
      lost = (await (await route.fetch()).json()).token;
      await route.abort();
    },
    { times: 1 },
  );
  await button(page, 'Get my invitation').click();
  await page.getByRole('alert').waitFor();
  await page.reload();
  await button(page, 'Get my invitation').click();
  await button(page, 'Join').waitFor();
  expect(new URL(page.url()).hash).toBe(`#${lost}`);
  expect((await server.api.get(`${sale.path}/join-links`)).data).toMatchObject([{ used: 1 }]);
});

test('in a fixed order the page tells the true place, and those who closed theirs are passed over', async () => {
  const [{ values }] = MARKET.segments;
  const segments = [
    { id: 'all', count: 3, values },
    { id: 'late', count: 1, values },
  ];
  const market = { ...MARKET, segments, order: ['all', 'all', 'all', 'late'] };
  const sale = await draftSale(server.api, { market, offlineGraceSeconds: 1 });
  const { data } = await server.api.post(`${sale.path}/invitations`, { segment: 'late', count: 1 });
  const page = await phoneAt(data[0].url);
  await button(page, 'Join').click();
  await page.getByText('4th').waitFor();

  for (const link of sale.links) {
    const absent = new Bidder(link);
    await absent.join();
    absent.close();
  }
  await waitFor(async () => {
    const { queue } = await server.api.get(`${sale.path}/live`);
    return queue.map(({ online }: any) => online).join() === 'true,false,false,false';
  });
  await server.api.post(`${sale.path}/open`);
  await page.getByRole('timer').waitFor();
  expect(await sale.turns()).toMatchObject(Array(3).fill({ ending: 'skipped' }));
});

test('with parallel turns and stock for one offer, the page counts each turn ahead', async () => {
  const segments = [{ id: 'all', count: 3, values: [{ unitDemand: { keynote: 4000 } }] }];
  const market = { ...MARKET, items: [MARKET.items[0]], segments, parallelTurns: 3 };
  const sale = await openSale(server.api, { market });
  const [holder, next] = sale.links.slice(0, 2).map((link) => new Bidder(link));
  try {
    await holder.join();
    await next.join();
    const { id } = (await holder.offer())!;
    const page = await phoneAt(sale.links[2]);
    await button(page, 'Join').click();
    await page.getByText('2nd').waitFor();
    await holder.choose(id, []);
    await page.getByText('Next', { exact: true }).waitFor();
  } finally {
    for (const bidder of [holder, next]) bidder.close();
  }
});
