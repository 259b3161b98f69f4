import { gzipSync } from 'node:zlib';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { Bidder } from '../../src/bidder/index.js';
import { DEMO_MARKET } from '../../src/server/features/practice/demo-market.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { add, basket, button, buy, item, option, review, sees } from './controls.js';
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

test('a bidder waits, is shown their best deal, confirms and gets a receipt', async () => {
  const sale = await openSale(server.api);
  const rival = await turnOf(sale.links[0]);
  const page = await phone();
  let sent = '';
  page.on('websocket', (socket) => socket.on('framesent', ({ payload }) => (sent += payload)));
  page.on('request', (request) => (sent += request.url() + request.postData()));
  await page.goto(sale.links[1]);
  await item(page, '<b>Party</b>').waitFor();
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
  const best = page.getByRole('region', { name: 'Best for you' });
  await best.getByText(`Worth $98,765.00 to you: you gain ${saving}`).waitFor();
  await best.getByRole('button', { name: 'Choose Keynote slot' }).click();
  expect(await page.title()).toMatch(/^Your turn/);
  await expectAccessible(page);
  await button(page, 'Review order').click();
  await button(page, 'Confirm').dispatchEvent('click', { detail: 2 });
  await expectAccessible(page);
  expect(await sale.turns()).toHaveLength(1);

  await button(page, 'Confirm').click();
  const shown = () => page.getByRole('region', { name: 'Receipt' }).innerText();
  expect(await shown()).not.toMatch(/[0-9a-f]{64}/);
  await page.getByText('Proof of fair prices').click();
  const receipt = await shown();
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
  for (const selector of ['[aria-label="Add one Keynote slot"]', 'button:text("Review"):enabled']) {
    await tabTo(selector);
    await page.keyboard.press('Enter');
  }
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

    await buy(page, 'Expo booth');
    await sees(page, 'Receipt');
  },
);

test('a reload and a second tab show the same offer, and it is bought once', async () => {
  const sale = await openSale(server.api);
  const { priceOf } = await turnOf(sale.links[0]);
  const first = await phone();
  await first.goto(sale.links[0]);
  const priceShown = (page: Page) => item(page, 'Expo booth').getByText('$').innerText();
  await add(first, 'Keynote slot');
  await first.reload();
  await item(first, 'Keynote slot').getByRole('button', { name: 'Remove one' }).click();
  const second = await first.context().newPage();
  await second.goto(sale.links[0]);
  for (const page of [first, second])
    expect(await priceShown(page)).toBe(dollars(priceOf('booth')));

  await review(first, 'Keynote slot');
  await buy(second, 'Expo booth');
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
  await review(page, 'Keynote slot');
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
  await page.getByRole('textbox', { name: 'Keynote slot' }).fill('90000');
  await page.getByRole('textbox', { name: '<b>Party</b>', exact: true }).fill('900');
  await button(page, 'Look for a better deal').click();
  await button(page, 'Choose Keynote slot + <b>Party</b>').waitFor();

  await add(page, 'Expo booth');
  await item(page, 'Expo booth').getByRole('textbox').fill('3');
  const [one, price] = await Promise.all(
    [1, 3].map((units) => client.quote(offer.id, Array(units).fill('booth'))),
  );
  await basket(page).getByText(dollars(price), { exact: true }).waitFor();
  const saving = 3 * Number(one) - Number(price);
  const verdict = `${dollars(Math.abs(saving))} ${saving > 0 ? 'less' : 'more'} than the items`;
  await basket(page).getByText(verdict).waitFor();
  await button(page, '3 items').click();
  await expectAccessible(page);
  await button(page, 'Review order').click();
  await button(page, 'Confirm').click();
  await sees(page, 'Receipt');
  expect(await sale.turns()).toMatchObject([{ items: ['booth', 'booth', 'booth'], price }]);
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

test('a join link gives a browser one invitation, and stops at its cap', async () => {
  const sale = await openSale(server.api);
  const { url } = await server.api.post(`${sale.path}/join-links`, { segment: 'all', cap: 1 });
  const page = await phone();
  await page.goto(url);
  await item(page, 'Expo booth').getByText('6 left').waitFor();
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

test('only the ten latest demos are kept', async () => {
  const earlier = { market: { ...MARKET, name: DEMO_MARKET.name }, practice: true };
  const ids: string[] = [];
  while (ids.length < 10) ids.unshift((await server.api.post('auctions', earlier)).id);
  await server.api.as().post('demo', {});
  const { data } = await server.api.get('auctions');
  const kept = data.flatMap(({ id, practice }: any) => (practice ? id : []));
  expect(kept).toEqual([expect.any(String), ...ids.slice(0, 9)]);
});
