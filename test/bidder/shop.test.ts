import type { Locator, Page } from 'playwright-core';
import { createRandom } from '../../src/engine/random.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { add, basket, button, buy, field, item, review, sees } from './controls.js';
import { MARKET, openSale } from './sales.js';
import { TRANSLATORS } from './translator.js';

const browser = useBrowser();
const server = useServer();

const phone = (locale = 'en-US') => browser.newPage({ viewport: PHONE, locale });
const lastStep = (page: Page) => page.getByRole('region', { name: /Check your order|Leave with/ });
const dollars = (amount: string) =>
  Number(amount).toLocaleString('en-US', { style: 'currency', currency: 'USD' });

async function takeTurn(page: Page, link: string): Promise<void> {
  await page.goto(link);
  await page.getByRole('button', { name: /Join|See the prices/ }).click();
  await page.getByRole('timer').waitFor();
}

/** Each message from the server waits in the list, while `isHolding` says so. */
async function holdReplies(page: Page) {
  const network = { isHolding: false, held: [] as (() => void)[] };
  await page.routeWebSocket(/socket\.io/, (toPage) => {
    toPage.connectToServer().onMessage((message) => {
      const isForPage = /^4[23]\/bidder/.test(String(message));
      if (network.isHolding && isForPage) network.held.push(() => toPage.send(message));
      else toPage.send(message);
    });
  });
  return network;
}

describe('a reply that comes late', () => {
  test('does not undo "Buy nothing"', async () => {
    const sale = await openSale(server.api);
    const page = await phone();
    const network = await holdReplies(page);
    await takeTurn(page, sale.links[0]);
    network.isHolding = true;
    await add(page, 'Expo booth', 'Expo booth');
    expect(await button(page, 'Review order').isDisabled()).toBe(true);
    await button(page, '2 items').click();
    await button(page, 'Buy nothing').click();

    network.isHolding = false;
    for (const deliver of network.held) deliver();
    await page.locator('button:text("Review order"):enabled').waitFor({ state: 'attached' });
    await button(page, 'Confirm').click();
    expect(await waitFor(async () => (await sale.turns())[0])).toMatchObject({ items: [] });
  });

  test('or out of order never changes what Confirm buys', async () => {
    const ids = ['a', 'b', 'c'];
    const items = ids.map((id, at) => ({ id, stock: 50, reserve: 10 + 7 * at }));
    const values = [{ additive: { a: 40, b: 55 } }, { unitDemand: { b: 70 } }];
    const market = { ...MARKET, items, segments: [{ id: 'all', count: 3, values }] };
    const sale = await openSale(server.api, { market, format: 'walk-in' });
    const page = await phone();
    const network = await holdReplies(page);
    const random = createRandom(1);
    const below = (count: number) => Math.floor(random() * count);
    const deliverSome = (share: number) => {
      for (let left = network.held.length; left > 0; left--) {
        if (random() < share) network.held.splice(below(network.held.length), 1)[0]();
      }
    };
    const deliverUntil = (isDone: () => Promise<unknown>) =>
      waitFor(async () => (await isDone()) || void deliverSome(0.2));
    let late = 0;

    for (const [turn, link] of sale.links.entries()) {
      network.isHolding = false;
      await takeTurn(page, link);
      network.isHolding = true;
      const wanted: string[] = [];
      for (let press = 0; press < 7; press++) {
        const id = ids[below(ids.length)];
        const removes = wanted.length > 1 && wanted.includes(id) && random() < 0.4;
        if (removes) wanted.splice(wanted.indexOf(id), 1);
        else wanted.push(id);
        await item(page, id)
          .getByRole('button', { name: removes ? 'Remove' : 'Add' })
          .click();
        deliverSome(0.1);
      }
      await deliverUntil(() => button(page, 'Review order').isEnabled());
      await button(page, 'Review order').click();
      const shown = await lastStep(page).innerText();
      late += network.held.length;
      deliverSome(1);
      await page.evaluate('new Promise(requestAnimationFrame)');
      expect(await lastStep(page).innerText()).toBe(shown);

      await button(page, 'Confirm').click();
      await deliverUntil(() => page.getByRole('heading', { name: 'Receipt' }).count());
      deliverSome(1);
      const { items: bought, price } = (await sale.turns())[turn];
      const lines = [...shown.matchAll(/^(\w)\s+× (\d+)$/gm)];
      expect(lines.flatMap(([, id, units]) => Array(Number(units)).fill(id)).sort()).toEqual(
        bought,
      );
      expect(bought).toEqual(wanted.sort());
      expect(/Total\s+(\S+)/.exec(shown)![1]).toBe(dollars(price));
    }
    expect(late).toBeGreaterThan(0);
  });
});

test('every item shows its price, also where no sample would pay it', async () => {
  const prices = { keynote: 9000, booth: 1200, party: 700 };
  const market = { ...MARKET, policy: { kind: 'fixed-prices', prices } };
  const page = await phone();
  await takeTurn(page, (await openSale(server.api, { market })).links[0]);
  await item(page, 'Keynote slot').getByText('$9,000.00').waitFor();
  await item(page, 'Expo booth').getByText('$1,200.00').waitFor();
  await item(page, '<b>Party</b>').getByText('$700.00').waitFor();
});

test('of 1,000 items a few are drawn, and any can be found by group or search and bought', async () => {
  const items = Array.from({ length: 1000 }, (_, at) => ({
    id: `Lot ${at}`,
    reserve: 10 + at,
    group: `Shelf ${at % 20}`,
    description: at === 437 ? 'A blue teapot' : undefined,
  }));
  const values = [{ unitDemand: { 'Lot 0': 100 } }];
  const market = { ...MARKET, items, segments: [{ id: 'all', count: 3, values }] };
  const sale = await openSale(server.api, { market });
  const page = await phone();
  await takeTurn(page, sale.links[0]);
  await page.getByLabel('Group').selectOption('Shelf 19');
  expect(await button(page, 'Add one').count()).toBe(36);
  await button(page, 'Show more (14 to go)').click();
  await add(page, 'Lot 999');
  await page.getByLabel('Group').selectOption('');
  await page.getByPlaceholder('Search 1,000 items').fill('TEAPOT');
  await expectAccessible(page);
  await buy(page, 'Lot 437');
  await sees(page, 'Receipt');
  expect(await sale.turns()).toMatchObject([{ items: ['Lot 437', 'Lot 999'] }]);
});

test('where only listed bundles sell, the basket leads to one', async () => {
  const pair = { bids: [{ items: ['keynote', 'booth'], value: 9000 }] };
  const policy = { kind: 'lottery', chance: { all: 1 } };
  const values = [pair, { unitDemand: { party: 900 } }];
  const market = { ...MARKET, policy, segments: [{ id: 'all', count: 3, values }] };
  const sale = await openSale(server.api, { market });
  const page = await phone();
  await takeTurn(page, sale.links[0]);
  await add(page, '<b>Party</b>');
  await item(page, 'Keynote slot').getByText('In bundles, from').waitFor();
  await button(page, 'Choose Keynote slot instead').click();
  expect(await button(page, 'Review order').isDisabled()).toBe(true);
  await expectAccessible(page);
  await basket(page).getByRole('button', { name: 'Choose Keynote slot + Expo booth' }).click();
  await button(page, 'Review order').click();
  await button(page, 'Confirm').click();
  await sees(page, 'Receipt');
  expect(await sale.turns()).toMatchObject([{ items: ['keynote', 'booth'] }]);
});

test('the seller is named to the end, and their Markdown can format but not run', async () => {
  const sale = await openSale(server.api);
  const introduction =
    '**Welcome** <img src=x onerror="throw 1"> [run](javascript:throw+1) ![](https://example.com/x)' +
    '\n\n- [Map](https://example.com/map)';
  const seller = { name: 'Made-up Fair', colour: '#ffee00', introduction, contact: 'Desk *four*' };
  await server.api.patch(`${sale.path}/storefront`, { seller });
  const page = await phone();
  await takeTurn(page, `${sale.links[0]}.`);
  const about = page.getByRole('region', { name: 'About the seller' });
  expect(await about.locator('b').innerText()).toBe('Welcome');
  expect(await about.innerText()).toContain('<img src=x onerror="throw 1"> [run](javascript:');
  expect(await about.locator('img').count()).toBe(0);
  expect(await about.getByRole('link').getAttribute('href')).toBe('https://example.com/map');
  await expectAccessible(page);

  await review(page, 'Expo booth');
  expect(await lastStep(page).innerText()).toMatch(/Seller\s+Made-up Fair/);
  await button(page, 'Confirm').click();
  await sees(page, 'Receipt');
  await page.emulateMedia({ media: 'print' });
  const paper = await page.locator('main').innerText();
  expect(paper).toMatch(/Made-up Fair[^]*Desk four/);
  expect(paper).toContain('How to pay');
  expect(paper).not.toMatch(/Print or save|Proof/);
});

test.each(Object.entries(TRANSLATORS))(
  'under a translator that %s, amounts stay true and a purchase works',
  async (_, translator) => {
    const sale = await openSale(server.api);
    const page = await phone();
    await page.goto(sale.links[0]);
    await page.getByText('Find your best deal').click();
    await page.evaluate(translator);
    await button(page, 'Join').click();
    await page.getByRole('timer').waitFor();
    await page.getByText('Find your best deal').click();
    const card = item(page, 'Keynote slot');
    for (const value of ['7,000', '8,000']) {
      await field(page, 'Keynote slot').fill(value);
      await card.locator('font').getByText(`Worth $${value}.00`).waitFor();
    }
    await field(page, 'Keynote slot').fill('');
    await card.getByText('Worth').waitFor({ state: 'detached' });

    // These texts have an element beside them, so React changes each through its own node.
    await add(page, 'Expo booth');
    await button(page, '1 item').waitFor();
    await add(page, 'Expo booth');
    await button(page, '2 items').waitFor();
    await buy(page, 'Keynote slot');
    await sees(page, 'Receipt');
    expect(await sale.turns()).toMatchObject([{ items: ['keynote', 'booth', 'booth'] }]);
  },
);

test('in Arabic, a count is drawn beside its own item, and the page’s digits can be typed', async () => {
  const [chair, table] = ['كرسي', 'طاولة'];
  const items = [
    { id: 'table', name: table, reserve: 1200.5 },
    { id: 'chair', name: chair, stock: 4, reserve: 10 },
  ];
  const values = [{ bids: [{ items: ['table', 'chair', 'chair'], value: 5000 }] }];
  const market = { ...MARKET, items, segments: [{ id: 'all', count: 3, values }] };
  const page = await phone('ar-EG');
  await takeTurn(page, (await openSale(server.api, { market })).links[0]);
  await page.getByText('All listed bundles').click();
  const name = page.getByRole('group').locator('.name');
  const [first, count, second] = await leftEdges(name, [table, '2', chair]);
  expect([first < count, count < second]).toEqual([true, true]);

  const price = await item(page, table).locator('.price').innerText();
  const [digits] = /[٠-٩][٠-٩٬٫]+/.exec(price)!;
  await page.getByText('Find your best deal').click();
  await field(page, table).fill(digits);
  await item(page, table).getByText('you break even').waitFor();
});

/** Where on the screen each of these parts of an element's one text starts. */
function leftEdges(element: Locator, parts: string[]): Promise<number[]> {
  return element.evaluate(
    ({ firstChild: text, ownerDocument }: any, wanted) =>
      wanted.map((part) => {
        const range = ownerDocument.createRange();
        range.setStart(text, text.data.indexOf(part));
        range.setEnd(text, text.data.indexOf(part) + part.length);
        return range.getBoundingClientRect().left;
      }),
    parts,
  );
}
