import Papa from 'papaparse';
import type { Page } from 'playwright-core';
import { add } from '../bidder/controls.js';
import { PHONE, useBrowser } from '../support/browser.js';
import { MailServer } from '../support/mail-server.js';
import { startServer, type TestServer } from '../support/server.js';
import { button, download, openTab, sees, signIn, submit } from './dashboard.js';

/** Long enough for a seller's clicks on a busy machine. */
const SECONDS_TO_PAY = '25';

const browser = useBrowser();
const smtp = new MailServer();
let server: TestServer;
beforeAll(async () => {
  server = await startServer({ env: (await smtp.start()).env });
});
afterAll(() => Promise.all([server.kill(), smtp.stop()]));

const MARKET = {
  name: 'Made-up sponsorships',
  currency: 'USD',
  items: [
    { id: 'keynote', name: 'Keynote', reserve: 4000 },
    { id: 'booth', name: 'Booth', stock: 3, reserve: 800 },
  ],
  segments: [
    {
      id: 'firms',
      count: 5,
      values: [5000, 7000, 9000].map((keynote) => ({ unitDemand: { keynote, booth: 2000 } })),
    },
  ],
  learning: true,
};

async function openWithJoinLink(seller: Page): Promise<string> {
  await seller.getByRole('link', { name: 'New auction' }).click();
  await seller.getByRole('radio', { name: /^Walk-in/ }).click();
  await seller.getByLabel('Closes').fill('2099-01-01T17:00');
  await seller.getByLabel('Time to pay').fill(SECONDS_TO_PAY);
  await seller.getByLabel('Unit of the deadline').selectOption('second');
  await seller.getByLabel('Payment instructions').fill('Transfer, quoting {reference}');
  await button(seller, 'Add a question').click();
  await seller.getByRole('textbox', { name: 'Question 1' }).fill('Billing address');
  await button(seller, 'Create auction').click();
  await button(seller, 'Open auction').click();
  await submit(seller, 'Open now');
  await openTab(seller, 'Bidders');
  await button(seller, 'New join link').click();
  await submit(seller, 'Make the link');
  return seller.getByRole('textbox', { name: /^Link for Anyone/ }).inputValue();
}

async function signUpAndLook(joinLink: string, name: string, email: string): Promise<Page> {
  const firm = await browser.newPage({ viewport: PHONE });
  await firm.goto(joinLink);
  await firm.getByRole('textbox', { name: 'Your name' }).fill(name);
  await firm.getByRole('textbox', { name: 'Your email' }).fill(email);
  await button(firm, 'Get my invitation').click();
  await sees(firm, 'Check your mail');
  await firm.goto((await smtp.receive(email, /^Confirm your address/)).link);
  await button(firm, 'Open my invitation').click();
  await button(firm, 'See the prices').click();
  return firm;
}

async function checkOut(firm: Page): Promise<void> {
  await firm.getByRole('button', { name: 'Review order' }).click();
  await firm.getByRole('textbox', { name: 'Billing address' }).fill('1 Made-up Street');
}

const placeOrder = (firm: Page) => firm.getByRole('button', { name: 'Confirm and buy' }).click();

test('a sponsorship sale runs by clicks and mail alone, and a keynote that is not paid for is sold again', async () => {
  await server.api.post('markets', { spec: MARKET });
  const seller = await signIn(browser, server, 'operator');
  const joinLink = await openWithJoinLink(seller);
  await openTab(seller, 'Orders');
  const [first, second] = await Promise.all([
    signUpAndLook(joinLink, 'First Firm', 'first@example.com'),
    signUpAndLook(joinLink, 'Second Firm', 'second@example.com'),
  ]);

  await Promise.all([add(first, 'Keynote'), add(second, 'Keynote')]);
  await Promise.all([checkOut(first), checkOut(second)]);
  await placeOrder(first);
  await sees(second.getByRole('alert'), 'Keynote has just sold out. You have not bought anything');
  expect((await smtp.receive('first@example.com', /^Your order/)).text).toMatch(
    /Transfer, quoting \w+-1/,
  );

  await smtp.receive('first@example.com', /^Payment overdue/);
  await sees(first, 'Your order was cancelled');
  await second.goto('about:blank');
  await second.goto((await smtp.receive('second@example.com', /^Back in stock/)).link);
  await checkOut(second);
  await placeOrder(second);
  await seller.getByRole('button', { name: /^Mark paid: \w+-2/ }).click();
  await submit(seller, 'Mark as paid');
  await sees(second, 'It’s yours, and paid for');

  const csv = await download(seller, seller.getByRole('link', { name: 'Export CSV' }));
  const sale = { items: 'keynote', 'answer: Billing address': '1 Made-up Street' };
  expect(Papa.parse(csv.trim(), { header: true }).data).toMatchObject([
    { ...sale, bidderName: 'First Firm', payment: 'void' },
    { ...sale, bidderEmail: 'second@example.com', payment: 'paid' },
  ]);
}, 240_000);
