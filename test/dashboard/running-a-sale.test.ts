import type { Page } from 'playwright-core';
import { Bidder } from '../../src/bidder/index.js';
import { buy } from '../bidder/controls.js';
import { MARKET, openSale } from '../bidder/sales.js';
import { disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { useServer } from '../support/shared-server.js';

import {
  button,
  card,
  chooseAction,
  download,
  MARKUP,
  openTab,
  sees,
  signedIn,
  signIn,
  submit,
} from './dashboard.js';

const browser = useBrowser();
const scratch = scratchFolder();
const clients: Bidder[] = [];
const server = useServer();

afterEach(() => clients.splice(0).forEach((client) => client.close()));
afterEach(disconnectBidders);

const linkOf = (page: Page, name: string) =>
  page.getByRole('textbox', { name: `Link for ${name}` }).inputValue();
const inGerman = (amount: number) =>
  amount.toLocaleString('de-DE', { style: 'currency', currency: 'USD' });

function connect(link: string): Bidder {
  clients.push(new Bidder(link));
  return clients.at(-1)!;
}

async function openDraft(page: Page, tab: string, settings: object = {}): Promise<string> {
  const { id } = await server.api.post('auctions', {
    market: MARKET,
    turnSeconds: 600,
    ...settings,
  });
  await page.goto(`${server.url}/admin/auctions/${id}/${tab}`);
  return `auctions/${id}`;
}

test('a seller and two bidders run an auction, and all see the same amounts', async () => {
  await server.api.post('markets', { spec: { ...MARKET, policy: { kind: 'auto' } } });
  const seller = await signIn(browser, server, 'operator', { locale: 'de-DE' });
  await sees(seller, 'Your first sale');
  await expectAccessible(seller);
  await seller.getByRole('link', { name: 'Make an auction' }).click();
  await seller.getByLabel('Name', { exact: true }).fill(MARKUP);
  await seller.getByLabel('Time for each turn').fill('10');
  await expectAccessible(seller);
  await button(seller, 'Create auction').click();
  await seller.getByRole('heading', { name: MARKUP }).waitFor();
  await expectAccessible(seller);

  await seller.getByRole('link', { name: 'Invite' }).click();
  await button(seller, 'Invite bidders').click();
  await seller.getByLabel('Names').fill('Name\tEmail\n=1+1\t\n\n <b>Second</b> Ltd\tb@example.com');
  await sees(seller, '2 bidders to invite');
  await expectAccessible(seller);
  await submit(seller, 'Make invitations');
  await seller.reload();
  const links = [await linkOf(seller, '=1+1'), await linkOf(seller, '<b>Second</b> Ltd')];
  expect(await download(seller, button(seller, 'Download CSV'))).toContain(
    `"'=1+1",all,${links[0]}`,
  );
  await expectAccessible(seller);

  const bidders: Page[] = [];
  for (const link of links) {
    const page = await browser.newPage({ viewport: PHONE, locale: 'de-DE' });
    await page.goto(link);
    await button(page, 'Join the queue').click();
    await button(page, 'Leave the queue').waitFor();
    bidders.push(page);
  }
  await openTab(seller, 'Overview');
  await button(seller, 'Open auction').click();
  await submit(seller, 'Open now');
  await sees(card(seller, 'Current offer'), '=1+1');
  await sees(card(seller, 'Queue'), '<b>Second</b> Ltd');
  await sees(card(seller, 'Prices over time'), 'Keynote slot');
  await expectAccessible(seller);

  const receipts: string[] = [];
  for (const [index, item] of ['Keynote slot', 'Expo booth'].entries()) {
    await buy(bidders[index], item);
    receipts.push(await card(bidders[index], 'Receipt').innerText());
  }
  await sees(seller, 'Ended');
  await sees(card(seller, 'Stock'), '5 of 6 left');

  await openTab(seller, 'Results');
  const path = /auctions\/[^/]+/.exec(seller.url())![0];
  const { data: turns } = await server.api.get(`${path}/allocations`);
  expect(turns).toMatchObject([{ items: ['keynote'] }, { items: ['booth'] }]);
  const csv = await download(seller, seller.getByRole('link', { name: 'Export CSV' }));
  const json = await download(seller, seller.getByRole('link', { name: 'Export JSON' }));
  for (const [index, { price, bidderName }] of turns.entries()) {
    expect(receipts[index]).toContain(inGerman(Number(price)));
    await sees(seller.getByRole('row', { name: bidderName }), inGerman(Number(price)));
    expect(csv).toContain(price);
    expect(json).toContain(`"${price}"`);
  }
  await sees(
    seller.getByRole('group', { name: 'Revenue' }),
    inGerman(Number(turns[0].price) + Number(turns[1].price)),
  );
  const commitment = await seller.getByLabel('Commitment').inputValue();
  expect(commitment).toMatch(/^[0-9a-f]{64}$/);
  expect(await download(seller, seller.getByRole('link', { name: 'Audit file' }))).toContain(
    commitment,
  );
  await expectAccessible(seller);

  await seller.getByRole('navigation').getByRole('link', { name: 'Auctions' }).click();
  await seller.getByRole('radiogroup').getByText('Closed').click();
  await seller.reload();
  expect(await seller.getByRole('radio', { name: 'closed' }).isChecked()).toBe(true);
  await seller.getByRole('link', { name: MARKUP }).waitFor();
  await expectAccessible(seller);
});

test('from a phone, a seller reads why pricing failed, resumes, pauses, skips and closes', async () => {
  const file = scratch.write('trouble', '');
  const sale = await TestAuction.create(
    server,
    seatMarket(1, 2, { policy: { kind: 'troubled', file } }),
  );
  scratch.write('trouble', 'throw');
  const [first, second] = await sale.queue(2);
  await sale.post('open');
  const page = await signedIn(browser, server, 'operator', { viewport: PHONE });
  await page.goto(`${server.url}/admin/${sale.path}`);

  await sees(page.getByRole('alert'), /Pricing failed: .* no luck today/);
  await expectAccessible(page);
  scratch.write('trouble', '');
  await button(page, 'Resume').click();
  await first.offer();

  await button(page, 'Pause').click();
  await sees(page, 'The auction is paused');
  await sees(page.getByRole('timer'), 'Stopped');
  await first.until(({ auction }) => auction.status === 'paused');
  await expectAccessible(page);
  await button(page, 'Resume').click();
  await sees(page.getByRole('timer'), /^\d+:\d\d$/);

  await button(page, 'Skip').click();
  await submit(page, 'Skip the turn');
  await sees(card(page, 'Latest turns'), 'Skipped');
  expect(await second.offer()).toBeDefined();
  await button(page, 'Close auction').click();
  await submit(page, 'Close for good');
  expect(await server.api.get(sale.path)).toMatchObject({ status: 'closed', sales: 0 });
});

test('links can be replaced and revoked, and a join link shows how many have used it', async () => {
  const page = await signedIn(browser, server, 'operator');
  const path = await openDraft(page, 'bidders');
  const names = Array.from({ length: 500 }, (_, index) => `Firm ${index + 1}`);
  const { data: invited } = await server.api.post(`${path}/invitations`, { segment: 'all', names });
  const isRefused = (link: string) =>
    expect(connect(link).join()).rejects.toMatchObject({ code: 'unauthenticated' });

  await page.getByLabel('Search bidders').fill('firm 432');
  await chooseAction(page, 'Firm 432', 'Replace the link');
  await submit(page, 'Make a new link');
  const replacement = await linkOf(page, 'Firm 432');
  await isRefused(invited[431].url);
  await connect(replacement).join();
  await sees(card(page, 'Invitations'), 'In the queue');
  await button(page, 'QR code for Firm 432').click();
  await page.getByRole('img', { name: 'QR code' }).waitFor();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await chooseAction(page, 'Firm 432', 'Revoke the link');
  await submit(page, 'Revoke for good');
  await isRefused(replacement);

  await button(page, 'New join link').click();
  await page.getByLabel('Most bidders').fill('2');
  await submit(page, 'Make the link');
  const body = { token: new URL(await linkOf(page, 'Anyone, up to 2 bidders')).hash.slice(1) };
  await expect(server.api.as().post('join', body)).rejects.toThrow(/gave 400/);
  await server.api.as().post('join', { ...body, name: 'Made-up Ltd', email: 'a@made-up.example' });
  await sees(card(page, 'Join links'), '1 of 2');
  await chooseAction(page, 'the join link for all', 'Revoke the link');
  await submit(page, 'Revoke for good');
  await expect(server.api.as().post('join', body)).rejects.toThrow(/gave 404/);
});

test('a practice auction fills with simulated bidders, runs to its end and can be deleted', async () => {
  const page = await signedIn(browser, server, 'operator');
  const path = await openDraft(page, 'overview', { practice: true });
  await button(page, 'Simulate bidders').click();
  await page.getByLabel('Seconds that each takes').fill('1');
  await submit(page, 'Add them');
  await button(page, 'Open auction').click();
  await submit(page, 'Open now');
  await page.getByRole('group', { name: 'Turns taken' }).getByText('3', { exact: true }).waitFor();
  await openTab(page, 'Setup');
  await button(page, 'Delete auction').click();
  await submit(page, 'Delete for good');
  expect((await server.api.send('GET', path)).status).toBe(404);
});

test('a viewer sees a running auction with no control to change it', async () => {
  const sale = await openSale(server.api, { practice: true });
  await connect(sale.links[0]).join();
  const page = await signIn(browser, server, 'viewer');
  const controls = () => page.getByRole('main').getByRole('button').allInnerTexts();
  expect(await page.getByRole('link', { name: 'New auction' }).count()).toBe(0);
  await page.goto(`${server.url}/admin/${sale.path}`);
  const landmarks = {
    Overview: 'Keynote slot',
    Bidders: 'Choosing',
    Results: 'Nothing has been sold',
    Mail: 'No mail yet',
    Setup: '10 minutes',
  };
  await page.getByRole('timer').waitFor();
  for (const [tab, text] of Object.entries(landmarks)) {
    await openTab(page, tab);
    await sees(page, text);
    expect(await controls()).toEqual(tab === 'Results' ? ['Copy'] : []);
  }
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Settings' }).click();
  await card(page, 'Password').waitFor();
  expect(await page.getByRole('tab').allInnerTexts()).toEqual(['Account']);
});

describe('a schedule, set from a browser in another time zone', () => {
  let page: Page;
  let path: string;
  const opensAt = async () => (await server.api.get(path)).opensAt;
  const save = async () => {
    const [reply] = await Promise.all([
      page.waitForResponse((each) => each.request().method() === 'PATCH'),
      button(page, 'Save schedule').click(),
    ]);
    return reply.status();
  };
  beforeEach(async () => {
    page = await signedIn(browser, server, 'operator', { timezoneId: 'Asia/Tokyo' });
    path = await openDraft(page, 'setup');
    await page.getByLabel('Time zone').selectOption('America/New_York');
  });

  test('keeps its start time when saved three times', async () => {
    await page.getByLabel('Opens').fill('2050-07-01T09:30');
    for (let saves = 0; saves < 3; saves++) {
      expect(await save()).toBe(200);
      expect(await opensAt()).toBe('2050-07-01T13:30:00.000Z');
      await page.reload();
      expect(await page.getByLabel('Opens').inputValue()).toBe('2050-07-01T09:30');
    }
    await page.getByLabel('Opens').clear();
    await save();
    expect(await opensAt()).toBeNull();
  });

  test('refuses a time that daylight saving skips, and asks about one that it repeats', async () => {
    await page.getByLabel('Opens').fill('2050-03-13T02:30');
    await sees(page, 'go forward that night and skip 02:30');
    expect(await save()).toBe(400);
    expect(await opensAt()).toBeNull();

    await page.getByLabel('Opens').fill('2050-11-06T01:30');
    expect(await page.getByRole('radio', { name: /The \w+ time/, checked: true }).count()).toBe(0);
    await page.getByLabel('The first time (UTC-04:00)').check();
    await expectAccessible(page);
    await save();
    expect(await opensAt()).toBe('2050-11-06T05:30:00.000Z');
    await page.getByLabel('The second time (UTC-05:00)').check();
    await save();
    await page.reload();
    await save();
    expect(await opensAt()).toBe('2050-11-06T06:30:00.000Z');

    await button(page, 'Cancel auction').click();
    await submit(page, 'Cancel for good');
    expect(await server.api.get(path)).toMatchObject({ status: 'cancelled' });
  });
});
