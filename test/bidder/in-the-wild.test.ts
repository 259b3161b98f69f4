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

test.each(['passed', 'refused'] as const)(
  'a page whose connection has fallen silent gets its turn within ten seconds, with upgrades %s',
  async (upgrades) => {
    network.upgrades = upgrades;
    const sale = await draftSale(server.api);
    const page = await browser.newPage({ viewport: PHONE });
    await page.clock.install();
    await page.goto(network.to(sale.links[0]));
    await button(page, 'Join').click();
    await page.getByText('Your place').waitFor();
    await page.clock.pauseAt(await page.evaluate<number>('Date.now() + 1000'));
    network.silence();
    await server.api.post(`${sale.path}/open`);
    // The page's clock stands still from here, so it has had no more time than this.
    await page.clock.runFor(8100);
    // Over HTTP, the browser's spare connections are as dead, and each costs one more attempt.
    if (upgrades === 'refused') await page.clock.resume();
    await page.getByRole('timer').waitFor();
  },
);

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
