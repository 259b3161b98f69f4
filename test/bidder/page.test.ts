import { gzipSync } from 'node:zlib';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { Bidder } from '../../src/bidder/index.js';
import { DEMO_MARKET } from '../../src/server/features/practice/demo-market.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { button, option, sees } from './controls.js';
import { MARKET, openSale } from './sales.js';

const browser = useBrowser();
const clients: Bidder[] = [];
const server = useServer();

afterEach(() => clients.splice(0).forEach((client) => client.close()));

const phone = (options?: BrowserContextOptions) => browser.newPage({ viewport: PHONE, ...options });
const dollars = (amount: string | number) =>
  Number(amount).toLocaleString('en-US', { style: 'currency', currency: 'USD' });

/** Takes a bidder's turn from outside the browser. */
async function turnOf(link: string) {
  const client = new Bidder(link);
  clients.push(client);
  await client.join();
  const offer = (await client.offer())!;
  const priceOf = (id: string) => offer.options.find(({ items }) => `${items}` === id)!.price;
  return { client, offer, priceOf };
}

test('a bidder waits, has the best option marked, confirms and gets a receipt', async () => {
  const sale = await openSale(server.api);
  const rival = await turnOf(sale.links[0]);
  const page = await phone();
  let sent = '';
  page.on('websocket', (socket) => socket.on('framesent', ({ payload }) => (sent += payload)));
  page.on('request', (request) => (sent += request.url() + request.postData()));
  await page.goto(sale.links[1]);
  await page.getByText('<b>Party</b>').first().waitFor();
  await page.getByText('with 10 minutes to look').waitFor();
  await expectAccessible(page);

  await button(page, 'Join the queue').click();
  await button(page, 'Leave the queue').click();
  await button(page, 'Join the queue').click();
  await page.getByText('Next', { exact: true }).waitFor();
  await page.getByLabel('Play a sound').check();
  await page.getByText('Find your best deal').click();
  await page.getByRole('textbox', { name: 'Keynote slot' }).fill('lots');
  await page.getByText('Type an amount in digits').waitFor();
  await expectAccessible(page);
  await page.getByRole('textbox', { name: 'Keynote slot' }).fill('$98,765');
  expect(await page.title()).toBe(MARKET.name);

  await rival.client.choose(rival.offer.id, []);
  const price = (await turnOf(sale.links[1])).priceOf('keynote');
  const saving = dollars(98_765 - Number(price));
  await option(page, `Best for you Keynote slot You save ${saving} ${dollars(price)}`).check();
  expect(await page.title()).toMatch(/^Your turn/);
  await expectAccessible(page);
  expect(await sale.turns()).toHaveLength(1);

  await button(page, 'Confirm').click();
  const receipt = await page.getByRole('region', { name: 'Receipt' }).innerText();
  const [, turn] = await sale.turns();
  expect(turn).toMatchObject({ items: ['keynote'], price });
  for (const text of ['Keynote slot', dollars(price), turn.entryHash])
    expect(receipt).toContain(text);
  await expectAccessible(page);
  expect(sent).toContain('choose');
  expect(sent).not.toMatch(/98,?765/);
});

test('a purchase can be made by keyboard alone, and amounts follow the locale', async () => {
  const sale = await openSale(server.api);
  const page = await phone({ locale: 'de-DE' });
  const tabTo = async (selector: string) => {
    await page.locator(selector).first().waitFor();
    for (let presses = 0; !(await page.locator(`${selector}:focus`).count()); presses++) {
      expect(presses).toBeLessThan(10);
      await page.keyboard.press('Tab');
    }
  };
  await page.goto(sale.links[0]);
  await tabTo('button:text("Join the queue")');
  await page.keyboard.press('Enter');
  await tabTo('[name=option]');
  await page.keyboard.press('ArrowDown');
  await tabTo('button:text("Confirm")');
  await page.keyboard.press('Enter');
  const receipt = await page.getByRole('region', { name: 'Receipt' }).innerText();
  const [{ items, price }] = await sale.turns();
  expect(items).toEqual(['keynote']);
  expect(receipt).toContain(`${price.replace(/^(\d)(\d{3})\./, '$1.$2,')}\u00a0$`);
});

test.each([60, -60])(
  'a clock that is %i s wrong shows the true time left',
  async (errorSeconds) => {
    const sale = await openSale(server.api);
    const { offer } = await turnOf(sale.links[0]);
    const page = await phone();
    await page.clock.setSystemTime(Date.now() + errorSeconds * 1000);
    const secondsLeft = () => (Date.parse(offer.expiresAt) - Date.now()) / 1000;
    const atMost = secondsLeft();
    await page.goto(sale.links[0]);
    const [minutes, seconds] = (await page.getByRole('timer').innerText()).split(':').map(Number);
    expect(60 * minutes + seconds).toBeLessThanOrEqual(atMost);
    expect(60 * minutes + seconds).toBeGreaterThan(secondsLeft() - 2);
    expect(
      ((await page.evaluate<number>('Date.now()')) - Date.now()) / errorSeconds,
    ).toBeGreaterThan(500);

    await option(page, 'Expo booth').check();
    await button(page, 'Confirm').click();
    await sees(page, 'Receipt');
  },
);

test('a reload and a second tab show the same offer, and it is bought once', async () => {
  const sale = await openSale(server.api);
  const { priceOf } = await turnOf(sale.links[0]);
  const first = await phone();
  await first.goto(sale.links[0]);
  const menu = (page: Page) => page.getByRole('group', { name: 'Your options' }).innerText();
  const shown = await menu(first);
  await first.reload();
  expect(await menu(first)).toBe(shown);
  const second = await first.context().newPage();
  await second.goto(sale.links[0]);
  expect(await menu(second)).toBe(shown);

  await option(first, 'Keynote slot').check();
  await option(second, 'Expo booth').check();
  await button(second, 'Confirm').click();
  for (const page of [first, second]) {
    expect(await page.getByRole('region', { name: 'Receipt' }).innerText()).toContain('Expo booth');
  }
  expect(await sale.turns()).toMatchObject([{ items: ['booth'], price: priceOf('booth') }]);
});

test('a bidder who goes offline and is back after the deadline has bought nothing', async () => {
  const sale = await openSale(server.api, { turnSeconds: 5 });
  await turnOf(sale.links[0]);
  // A pause stops the clock, however long this machine takes over the next steps.
  await server.api.post(`${sale.path}/pause`);
  const page = await phone();
  await page.goto(sale.links[0]);
  await sees(page, 'The sale is paused');
  await option(page, 'Keynote slot').check();
  expect(await button(page, 'Confirm').isDisabled()).toBe(true);
  await page.context().setOffline(true);
  await page.getByText('Connection lost').waitFor();
  await expectAccessible(page);
  await server.api.post(`${sale.path}/resume`);
  await waitFor(async () => (await sale.turns()).length);

  await page.context().setOffline(false);
  await sees(page, 'Your time ran out');
  expect(await page.getByText('Connection lost').count()).toBe(0);
  expect(await sale.turns()).toMatchObject([{ items: [], price: '0.00', ending: 'expired' }]);
  await expectAccessible(page);
});

test('a bundle that is not listed can be asked about or built, and is sold at its quote', async () => {
  const sale = await openSale(server.api);
  const { client, offer } = await turnOf(sale.links[0]);
  const page = await phone();
  await page.goto(sale.links[0]);
  await page.getByText('Find your best deal').click();
  await page.getByRole('textbox', { name: 'Party' }).fill('900');
  await button(page, 'Ask for its price').click();
  await option(page, 'Best for you <b>Party</b>').waitFor();

  await page.getByText('Build your own bundle').click();
  await button(page, 'Add one Expo booth').click({ clickCount: 2 });
  await button(page, 'Get its price').click();
  const price = await client.quote(offer.id, ['booth', 'booth']);
  await page.getByRole('region', { name: 'Your choice' }).getByText(dollars(price)).waitFor();
  await expectAccessible(page);
  await button(page, 'Confirm').click();
  await sees(page, 'Receipt');
  expect(await sale.turns()).toMatchObject([{ items: ['booth', 'booth'], price }]);
});

test('auto-buy says what it sends, and buys with the page closed', async () => {
  const sale = await openSale(server.api, { keepsLodgedValues: true });
  const rival = await turnOf(sale.links[0]);
  const page = await phone();
  await page.goto(sale.links[1]);
  await page.getByText('Find your best deal').click();
  await option(page, 'A bundle').check();
  for (const name of ['Keynote slot', 'Expo booth']) await button(page, `Add one ${name}`).click();
  await button(page, 'Give this bundle a value').click();
  await page.getByRole('textbox', { name: 'Keynote slot + Expo booth' }).fill('20000');
  await button(page, 'Set up auto-buy').click();
  await page.getByText('$20,000.00').waitFor();
  await page.getByText('The seller may keep them').waitFor();
  await expectAccessible(page);
  await button(page, 'Send my values').click();
  await sees(page, 'Auto-buy is on');
  await page.goto('about:blank');

  await rival.client.choose(rival.offer.id, []);
  const turn = await waitFor(async () => (await sale.turns())[1]);
  expect(turn).toMatchObject({ items: ['keynote', 'booth'], ending: 'auto-buy' });
  await page.goto(sale.links[1]);
  await page.getByText('Auto-buy bought this for you').waitFor();
});

test('a menu of 500 rows opens on its first few, and any row can be found and bought', async () => {
  const ids = Array.from({ length: 500 }, (_, at) => `lot-${1000 + at}`);
  const values = ids.map((id, at) => ({ unitDemand: { [id]: 100 + at } }));
  const items = ids.map((id) => ({ id, reserve: 10 }));
  const market = { ...MARKET, items, segments: [{ id: 'all', count: 3, values }] };
  const sale = await openSale(server.api, { market });
  await turnOf(sale.links[0]);
  const page = await phone();
  await page.goto(sale.links[0]);
  await button(page, 'Show more (488 left)').click();
  expect(await option(page, 'lot-').count()).toBe(62);
  await page.getByPlaceholder('Search 500 options').fill('LOT 1437');
  await option(page, 'lot-').check();
  await expectAccessible(page);
  await button(page, 'Confirm').click();
  await sees(page, 'Receipt');
  expect(await sale.turns()).toMatchObject([{ items: ['lot-1437'] }]);
});

test('a join link gives a browser one invitation, and stops at its cap', async () => {
  const sale = await openSale(server.api);
  const { url } = await server.api.post(`${sale.path}/join-links`, { segment: 'all', cap: 1 });
  const page = await phone();
  await page.goto(url);
  await page.getByLabel('Your name').fill('Example Ltd');
  await expectAccessible(page);
  await button(page, 'Get my invitation').click();
  await sees(page, 'You’re invited');
  const invitation = page.url();
  await page.goto(url);
  await page.getByText('Example Ltd').waitFor();
  expect(page.url()).toBe(invitation);
  await server.api.post(`${sale.path}/pause`);
  await sees(page, 'The sale is paused');

  await page.evaluate('localStorage.clear()');
  await page.goto(url);
  await sees(page, 'No invitations are left');
  await server.api.post(`${sale.path}/close`);
  await page.goto(invitation);
  await sees(page, 'The sale has ended');
});

test('a wrong link is explained, by under 150 kB of script with none of the dashboard', async () => {
  const page = await phone();
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.push(response.body());
  });
  await page.goto(`${server.url}/b#wrong`);
  await sees(page, 'This link does not work');
  await expectAccessible(page);
  const bodies = await Promise.all(scripts);
  expect(bodies.reduce((bytes, body) => bytes + gzipSync(body).length, 0)).toBeLessThan(150_000);
  expect(bodies.join()).toContain('Nothing is bought until you confirm');
  expect(bodies.join()).not.toMatch(/mantine|recharts|api\/v1\/(session|auctions|markets)/i);
});

test('a visitor to the demo buys after three simulated rivals, and can go again', async () => {
  const page = await phone();
  await page.goto(`${server.url}/demo`);
  await sees(page, 'It’s your turn');
  await page.getByRole('radio').first().check();
  await button(page, 'Confirm').click();
  await page.getByText('This was only practice').waitFor();
  const [demo] = (await server.api.get('auctions')).data;
  const { data } = await server.api.get(`auctions/${demo.id}/allocations`);
  expect(data.slice(0, 4).map(({ bidderName, ending }: any) => `${bidderName} ${ending}`)).toEqual([
    ...Array(3).fill(expect.stringMatching(/^Simulated bidder \d chosen$/)),
    'Visitor chosen',
  ]);
  await page.getByRole('link', { name: 'Try the demo again' }).click();
  await page.getByText(/You’re in the queue|It’s your turn/).waitFor();
});

test('only the ten latest demos are kept', async () => {
  const earlier = { market: { ...MARKET, name: DEMO_MARKET.name }, practice: true };
  const ids: string[] = [];
  while (ids.length < 10) ids.unshift((await server.api.post('auctions', earlier)).id);
  await server.api.as().post('demo', {});
  const { data } = await server.api.get('auctions');
  const kept = data.flatMap(({ id, practice }: any) => (practice ? id : []));
  expect(kept).toEqual([expect.any(String), ...ids.slice(0, 9)]);
});
