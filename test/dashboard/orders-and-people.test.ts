import type { Page, Route } from 'playwright-core';
import { Bidder } from '../../src/bidder/index.js';
import { MARKET } from '../bidder/sales.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/shared-server.js';
import {
  button,
  card,
  chooseAction,
  MARKUP,
  openTab,
  sees,
  signedIn,
  signIn,
  submit,
} from './dashboard.js';

const browser = useBrowser();
const server = useServer();
const clients: Bidder[] = [];

afterEach(() => clients.splice(0).forEach((client) => client.close()));

const row = (page: Page, name: string) => page.getByRole('row', { name });
const figure = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

async function look(link: string): Promise<{ bidder: Bidder; offerId: string }> {
  const bidder = new Bidder(link);
  clients.push(bidder);
  await bidder.join();
  return { bidder, offerId: (await bidder.offer())!.id };
}

async function visit(page: Page, tab: string, settings: object = {}): Promise<string> {
  const { id } = await server.api.post('auctions', { market: MARKET, ...settings });
  await page.goto(`${server.url}/admin/auctions/${id}/${tab}`);
  return `auctions/${id}`;
}

test('a walk-in sale is set up in days and hours, and stays open to its closing time', async () => {
  await server.api.post('markets', { spec: MARKET });
  const page = await signIn(browser, server, 'operator', { timezoneId: 'UTC' });
  await page.getByRole('link', { name: 'New auction' }).click();
  await page.getByRole('radio', { name: /^Walk-in/ }).click();
  expect(await page.getByText('Order of the queue').count()).toBe(0);
  await page.getByLabel('Time for each turn').fill('1.5');
  await page.getByLabel('Closes').fill('2050-07-01T17:00');
  await page.getByLabel('Time to pay').fill('14');
  await page.getByLabel('Payment instructions').fill('Quote {reference}.');
  await page.getByLabel('Payment link').fill('pay.example');
  await button(page, 'Add a question').click();
  await page.getByRole('textbox', { name: 'Question 1' }).fill('Billing address');
  await page.getByLabel('Terms of sale').fill('Made-up terms.');
  await button(page, 'Create auction').click();
  await sees(page, /^Must be an address that starts with https/);
  await page.getByLabel('Payment link').fill('https://pay.example/{reference}');
  await button(page, 'Create auction').click();
  await button(page, 'Open auction').waitFor();
  const path = /auctions\/[^/]+/.exec(page.url())![0];
  expect(await server.api.get(path)).toMatchObject({
    format: 'walk-in',
    turnSeconds: 5400,
    closesAt: '2050-07-01T17:00:00.000Z',
    staysOpen: true,
    payWithinSeconds: 1_209_600,
    howToPay: { instructions: 'Quote {reference}.', link: 'https://pay.example/{reference}' },
    checkout: {
      questions: [{ label: 'Billing address', required: true }],
      terms: 'Made-up terms.',
    },
  });

  await openTab(page, 'Setup');
  expect(await page.getByLabel('Unit of the deadline').inputValue()).toBe('day');
  await button(page, 'Open auction').click();
  await submit(page, 'Open now');
  await page.getByLabel('Opens').waitFor({ state: 'detached' });
  await page.getByLabel('Closes').fill('2050-07-08T17:00');
  await button(page, 'Save schedule').click();
  await sees(page, 'Schedule saved');
  const moved = { closesAt: '2050-07-08T17:00:00.000Z', staysOpen: true };
  expect(await server.api.get(path)).toMatchObject(moved);
});

test('a list is seen before it is stored, its mail can be passed on, and a person can be erased', async () => {
  const page = await signedIn(browser, server, 'operator', { viewport: PHONE });
  const path = await visit(page, 'bidders');
  await button(page, 'Invite bidders').click();
  const list = 'Name,Email\nAda Example,ada@example.com\nBo Example,bo@example.com\nCy,cy@\n';
  const file = { name: 'made-up.csv', mimeType: 'text/csv', buffer: Buffer.from(list) };
  await page.locator('input[type=file]').setInputFiles(file);
  await sees(page, '2 bidders to invite');
  expect(await button(page, 'Make invitations').isDisabled()).toBe(true);
  expect(await server.api.get(`${path}/invitations`)).toMatchObject({ total: 0 });
  await page.getByLabel('Leave out what cannot be read').check();
  await page.getByLabel('Mail them their links').check();
  await submit(page, 'Make invitations');

  await button(page, 'Invite bidders').click();
  await page.getByLabel('Names and addresses').fill('Ada Example <ADA@example.com>');
  await submit(page, 'Make invitations');
  await sees(card(page, 'Links to hand out'), 'Invited already');

  await openTab(page, 'Mail');
  await sees(page, 'SIBYL_SMTP_URL');
  await button(page, 'Open: Invitation to bo@example.com').click();
  clients.push(new Bidder(await page.getByLabel('Their link').inputValue()));
  await clients[0].join();
  await page.keyboard.press('Escape');

  await openTab(page, 'Bidders');
  await sees(row(page, 'Bo Example'), 'Online');
  await sees(row(page, 'Ada Example'), 'Offline');
  await chooseAction(page, 'Ada Example', 'Correct details');
  await page.getByLabel('Email address').fill('ada@made-up.example');
  await submit(page, 'Save details');
  await sees(row(page, 'Ada Example'), 'ada@made-up.example');
  await chooseAction(page, 'Ada Example', 'Erase details');
  await submit(page, 'Erase for good');
  await row(page, 'Ada Example').waitFor({ state: 'detached' });
  expect(await page.evaluate('JSON.stringify(sessionStorage)')).not.toMatch(/Ada Example|ada@/);
});

test('a search of the invitations ignores case beyond ASCII', async () => {
  const page = await signedIn(browser, server, 'operator');
  const path = await visit(page, 'bidders');
  const names = [...Array.from({ length: 60 }, (_, at) => `Guest ${at}`), 'Ömer Example'];
  await server.api.post(`${path}/invitations`, { segment: MARKET.segments[0].id, names });
  await page.reload();
  await page.getByRole('searchbox').fill('ömer');
  await row(page, 'Ömer Example').waitFor();
});

test('orders are paid and voided, totals leave out the void, and what is left is sold again', async () => {
  const page = await signedIn(browser, server, 'operator');
  const segments = [...MARKET.segments, { ...MARKET.segments[0], id: 'others' }];
  const path = await visit(page, 'orders', {
    market: { ...MARKET, segments },
    format: 'walk-in',
    staysOpen: true,
    payWithinSeconds: 86_400,
    checkout: { questions: [{ label: 'Company' }] },
  });
  const people = ['Ada', 'Bo', 'Cy', 'Di'].map((name) => ({ name, email: `${name}@example.com` }));
  const { data } = await server.api.post(`${path}/invitations`, { segment: 'all', people });
  await server.api.post(`${path}/open`);
  for (const { url } of data) {
    const { bidder, offerId } = await look(url);
    await bidder.choose(offerId, ['booth'], { answers: { Company: MARKUP } });
  }
  const orders: { reference: string; price: string }[] = (await server.api.get(`${path}/orders`))
    .data;
  const [ada, bo, cy, di] = orders.map(({ reference }) => reference);
  const dollars = (...places: number[]) =>
    places
      .reduce((sum, at) => sum + Number(orders[at].price), 0)
      .toLocaleString('en-US', { style: 'currency', currency: 'USD' });

  await page.reload();
  await sees(row(page, ada), `Company: ${MARKUP}`);
  await page.getByLabel(`Select ${ada}`).check();
  await page.getByLabel(`Select ${bo}`).check();
  await expectAccessible(page);
  await button(page, 'Mark 2 orders paid').click();
  await submit(page, 'Mark as paid');
  await button(page, `Void order ${cy}`).click();
  await page.getByLabel('Reason').fill('Ordered by mistake');
  await submit(page, 'Void for good');
  await sees(figure(page, 'Paid so far'), dollars(0, 1));
  await sees(figure(page, 'Voided'), dollars(2));
  await openTab(page, 'Bidders');
  await button(page, 'Another turn for Cy').click();
  await submit(page, 'Give another turn');
  await look(data[2].url);
  await openTab(page, 'Overview');
  await sees(card(page, 'Current offers'), 'Cy');

  await button(page, 'Close auction').click();
  await submit(page, 'Close for good');
  await openTab(page, 'Orders');
  await page.getByLabel('Search orders').fill('di@');
  await row(page, ada).waitFor({ state: 'detached' });
  await button(page, `Mark paid: ${di}`).click();
  await submit(page, 'Mark as paid');
  await openTab(page, 'Results');
  await sees(row(page, 'di@example.com'), 'Paid');
  await sees(card(page, 'By segment'), dollars(0, 1, 3));

  await button(page, 'Sell what is left').click();
  await submit(page, 'Make the draft');
  await sees(card(page, 'Stock'), '3 of 3 left');
  await page.getByRole('link', { name: 'an earlier auction' }).click();
  await page.getByRole('link', { name: 'a follow-up auction' }).waitFor();

  const viewer = await signedIn(browser, server, 'viewer');
  await viewer.goto(`${server.url}/admin/${path}/orders`);
  await row(viewer, ada).waitFor();
  const main = viewer.getByRole('main');
  expect(await main.getByRole('button').allInnerTexts()).toEqual([ada, bo, cy, di]);
  expect(await main.getByRole('checkbox').count()).toBe(0);
});

test('stock is added once when the answer is lost and the seller clicks again', async () => {
  const page = await signedIn(browser, server, 'operator');
  await visit(page, 'overview');
  const loseAnswer = (route: Route) => route.fetch().then(() => route.abort());
  await page.route('**/stock', loseAnswer, { times: 1 });
  const addBooths = async () => {
    await button(page, 'Change stock').click();
    await page.getByRole('combobox', { name: 'Item' }).selectOption('booth');
    await page.getByLabel('How many').fill('2');
  };
  await addBooths();
  await button(page, 'Add 2 units').click();
  await sees(page, 'The server cannot be reached');
  await submit(page, 'Add 2 units');
  await sees(card(page, 'Stock'), '8 of 8 left');
  await addBooths();
  await submit(page, 'Add 2 units');
  await sees(card(page, 'Stock'), '10 of 10 left');
});
