import type { Page } from 'playwright-core';
import type { BidderState } from '../../src/protocol/bidder.js';
import { buy, button as bidderButton, field, sees as seesHeading } from '../bidder/controls.js';
import { button, card, openTab, sees, signIn } from '../dashboard/dashboard.js';
import { BareBidder, disconnectBidders } from '../support/auction.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { query } from '../support/database.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();
const browser = useBrowser();
afterEach(disconnectBidders);

const RESERVES: Record<string, number> = { tea: 2, cake: 3 };
const between = (low: number, high: number) => ({ uniform: [low, high] });
const MARKET = {
  name: 'A made-up tea party',
  currency: 'USD',
  decimals: 0,
  items: [
    { id: 'tea', name: 'Tea', stock: 3, reserve: RESERVES.tea },
    { id: 'cake', name: 'Cake', stock: 1, reserve: RESERVES.cake },
  ],
  segments: [
    {
      id: 'guest',
      count: 3,
      values: [
        {
          bids: [
            { items: ['tea'], value: between(5, 60) },
            { items: ['cake'], value: between(5, 90) },
            { items: ['tea', 'cake'], value: between(40, 200) },
          ],
        },
      ],
    },
  ],
  pricing: { samples: 50 },
};

const bidsOf = ({ dealt }: BidderState) =>
  dealt!.valuation.bids!.map(({ items, value }) => ({ items, value: Number(value) }));

/** Tries every way to give each bidder one of their bids, or nothing. */
function bruteForce(
  [bids, ...rest]: ReturnType<typeof bidsOf>[],
  stock: Record<string, number>,
): number {
  if (!bids) return 0;
  const results = [{ items: [], value: 0 }, ...bids].map(({ items, value }) => {
    const left = { ...stock };
    if (items.some((item) => left[item]-- === 0)) return -Infinity;
    return items.reduce((net, item) => net - RESERVES[item], value) + bruteForce(rest, left);
  });
  return Math.max(...results);
}

async function bar(page: Page, region: string, name: string): Promise<number> {
  const text = await card(page, region).getByRole('listitem', { name }).innerText();
  return Number(/\$(\d+)/.exec(text)![1]);
}

test("a class plays two rounds from the projector, and the prophet's figure is that of brute force", async () => {
  const market = await server.api.post('markets', { spec: MARKET });
  const teacher = await signIn(browser, server, 'operator');
  await teacher.goto(`${server.url}/admin/markets/${market.id}`);
  await button(teacher, 'Play with a class').click();
  const link = await card(teacher, 'Join').getByRole('link').innerText();

  const phone = await browser.newPage({ viewport: PHONE });
  await phone.goto(link);
  await field(phone, 'Your name').fill('Ada');
  await bidderButton(phone, 'Get my invitation').click();
  await phone.waitForURL(/\/b#/);
  const tokens = [new URL(phone.url()).hash.slice(1)];
  for (const name of ['Bo', 'Cy']) {
    tokens.push((await server.api.as().post('join', { token: link.split('#')[1], name })).token);
  }

  const totals = { best: 0, reached: 0, gainOfAda: 0 };
  for (const round of [1, 2]) {
    const [ada, ...others] = tokens.map((token) => new BareBidder(server.url, token));
    const states = await Promise.all([ada, ...others].map((each) => each.until(() => true)));
    expect(states.map(({ dealt }) => dealt!.round)).toEqual([round, round, round]);
    await bidderButton(phone, 'Join').click();
    for (const other of others) await other.send('join');
    await sees(teacher, '3 of 3 ready');
    if (round === 1) await expectAccessible(teacher);

    await button(teacher, 'Start').click();
    await Promise.all([buy(phone, 'Tea'), ...others.map((other) => other.take())]);
    const best = bruteForce(states.map(bidsOf), { tea: 3, cake: 1 });
    const worthOfTea = bidsOf(states[0])[0].value;
    totals.best += best;
    totals.reached += worthOfTea - RESERVES.tea;
    totals.gainOfAda += worthOfTea - Number((await ada.done()).allocation!.price);

    expect(await bar(teacher, 'This round', 'The best possible')).toBe(best);
    expect(await bar(teacher, 'This round', 'This round')).toBe(worthOfTea - RESERVES.tea);
    expect(await bar(phone, 'How the sale went', 'The best possible')).toBe(best);
    if (round === 2) break;
    await button(teacher, 'Run again').click();
    expect(await card(teacher, 'Join').getByRole('link').innerText()).toBe(link);
  }

  expect(await bar(teacher, 'All rounds', 'The best possible')).toBe(totals.best);
  expect(await bar(teacher, 'All rounds', 'All rounds')).toBe(totals.reached);
  const gain = totals.gainOfAda.toLocaleString('en-US', {
    style: 'currency',
    currency: 'USD',
    maximumFractionDigits: 0,
  });
  await teacher.getByRole('row', { name: `Ada 2 ${gain} ` }).waitFor();
  await sees(phone, 'Over 2 rounds');
  await expectAccessible(phone);
});

test('a visitor to the demo sees how it went, and then that sale as its seller, beside a real session', async () => {
  const admin = await signIn(browser, server, 'owner');
  const page = await admin.context().newPage();
  await page.goto(`${server.url}/demo`);
  await sees(page, 'a made-up seller');
  await buy(page);
  await seesHeading(page, /of the best possible/);
  await seesHeading(page, 'How the prices moved');
  const best = await bar(page, 'How the sale went', 'The best possible');

  const refused: string[] = [];
  page.on('response', (response) => response.status() >= 400 && refused.push(response.url()));
  await page.getByRole('link', { name: 'See it as the seller' }).click();
  expect(await bar(page, 'How close to the best', 'The best possible')).toBe(best);
  const rows = card(page, "Each bidder's choice").locator('tbody tr');
  const rival = expect.stringMatching(/^Simulated bidder \d[^]*Chose best/);
  expect((await rows.allInnerTexts()).slice(0, 4)).toEqual([
    rival,
    rival,
    rival,
    expect.stringMatching(/^Visitor[^]*Nothing/),
  ]);
  await expectAccessible(page);
  await openTab(page, 'Orders');
  await sees(page, 'Still due');
  await page.reload();
  await openTab(page, 'Overview');
  await sees(page, 'Prices over time');
  expect(await page.getByRole('link').allInnerTexts()).toEqual([
    'Try the demo again',
    'Back to your own page',
  ]);
  expect(refused).toEqual([]);

  await admin.getByRole('link', { name: 'Settings' }).click();
  await admin.getByRole('tab', { name: 'Team' }).waitFor();
  await page.getByRole('link', { name: 'Try the demo again' }).click();
  await sees(page, 'a made-up seller');
  expect(await query(server.databaseUrl, 'SELECT id FROM pictures')).toHaveLength(5);
});
