import type { Page } from 'playwright-core';
import { Bidder } from '../../src/bidder/index.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { button, field, item, review, sees } from './controls.js';
import { draftSale, MARKET, openSale } from './sales.js';

const browser = useBrowser();
const server = useServer();
const clients: Bidder[] = [];

afterEach(() => clients.splice(0).forEach((client) => client.close()));

/** Made up. */
const CHECKOUT = {
  questions: [{ label: 'Company', required: true }, { label: 'Billing address' }],
  terms: '<i>No refunds.</i>\nLogos are due in March.',
};

async function visit(link: string): Promise<Page> {
  const page = await browser.newPage({ viewport: PHONE });
  await page.goto(link);
  return page;
}

async function joined(link: string): Promise<Bidder> {
  const client = new Bidder(link);
  clients.push(client);
  await client.join();
  return client;
}

const buy = async (client: Bidder, item: string) =>
  client.choose((await client.offer())!.id, [item]);
const alert = (page: Page, text: string) => page.getByRole('alert').getByText(text).waitFor();

test('a walk-in bidder is told of a lost race, and gets fresh prices when the unit is back', async () => {
  const sale = await openSale(server.api, { format: 'walk-in', turnSeconds: 3 * 86_400 });
  const page = await browser.newPage({ viewport: PHONE });
  let hearsOfStock = true;
  await page.routeWebSocket(/socket\.io/, (toPage) => {
    toPage.connectToServer().onMessage((message) => {
      if (hearsOfStock || !String(message).includes('["progress"')) toPage.send(message);
    });
  });
  await page.goto(sale.links[0]);
  await button(page, 'See the prices').click();
  await review(page, 'Keynote slot');
  expect(await page.getByRole('timer').innerText()).toMatch(/^(2 days 23|3 days 0) h$/);

  hearsOfStock = false;
  const { offerId } = await buy(await joined(sale.links[1]), 'keynote');
  await button(page, 'Confirm').click();
  await alert(page, 'has just sold out. You have not bought anything');
  hearsOfStock = true;
  await server.api.post(`${sale.path}/stock`, { item: 'booth', change: -1 });
  await alert(page, 'Keynote slot has just sold out');
  expect(await button(page, 'Confirm').isDisabled()).toBe(true);
  await button(page, 'Back to the items').click();
  await item(page, 'Keynote slot').getByText('Sold out').waitFor();
  expect(await button(page, 'Review order').isDisabled()).toBe(true);

  await button(page, 'Buy nothing').click();
  await button(page, 'Confirm').click();
  await button(page, 'See the prices').click();
  await sees(page, 'Your prices');
  await server.api.post(`${sale.path}/allocations/${offerId}/void`, { reason: 'Made up' });
  await button(page, 'Get fresh prices').click();
  await button(page, 'Review order').click();
  await button(page, 'Confirm').click();
  await sees(page, 'Receipt');
});

test('a buyer answers the seller, is told how to pay, and sees the order paid and then void', async () => {
  const sale = await openSale(server.api, {
    checkout: CHECKOUT,
    payWithinSeconds: 2 * 86_400,
    howToPay: {
      instructions: 'Example Bank\nQuote {reference}',
      link: 'https://pay.example/{amount}',
    },
  });
  const page = await visit(sale.links[0]);
  await button(page, 'Join the queue').click();
  await review(page, 'Keynote slot');
  await page
    .getByRole('region', { name: 'Check your order' })
    .getByText('Pay within 2 days')
    .waitFor();
  await button(page, 'Confirm').click();
  await alert(page, 'needs an answer');
  await alert(page, 'You must agree');
  expect(await page.getByRole('region', { name: 'terms' }).innerText()).toBe(CHECKOUT.terms);
  await expectAccessible(page);
  await field(page, 'Company').fill('Example Ltd');
  await page.getByRole('checkbox', { name: 'I agree' }).check();
  await button(page, 'Confirm').click();

  const howToPay = await page.getByRole('region', { name: 'How to pay' }).innerText();
  const [order] = (await server.api.get(`${sale.path}/orders`)).data;
  expect(order.answers).toEqual({ Company: 'Example Ltd' });
  expect(howToPay).toContain(`Example Bank\nQuote ${order.reference}`);
  const link = page.getByRole('link', { name: 'Pay' });
  expect(await link.getAttribute('href')).toBe(`https://pay.example/${order.price}`);
  expect(await link.getAttribute('rel')).toBe('noopener noreferrer');
  await expectAccessible(page);

  const orderPath = `${sale.path}/allocations/${order.offerId}`;
  await server.api.post(`${orderPath}/paid`);
  await sees(page, 'It’s yours, and paid for');
  expect(await link.count()).toBe(0);
  await server.api.post(`${orderPath}/void`, { reason: 'Made up' });
  await sees(page, 'Your order was cancelled');
  await server.api.post(`${sale.path}/invitations/${order.bidderId}/readmit`);
  await sees(page, 'You have another turn');
});

test('a draw tells its places, asks before one is given up, and refuses a latecomer', async () => {
  const sale = await draftSale(server.api, { format: 'draw', staysOpen: true });
  const entrants = [await joined(sale.links[0]), await joined(sale.links[1])];
  const page = await visit(sale.links[0]);
  await sees(page, 'You’re in the draw');
  await server.api.post(`${sale.path}/open`);
  const { number } = await entrants[0].until(({ auction }) => auction.status === 'open');
  await page.goto(sale.links[number === 2 ? 0 : 1]);
  await sees(page, 'You’re 2nd in the draw');
  await button(page, 'Leave the draw').click();
  await button(page, 'Leave for good').click();
  await sees(page, 'You left the draw');

  await page.goto(sale.links[2]);
  await sees(page, 'The draw has been made');
  expect(await button(page, 'Join').count()).toBe(0);
});

test('a bidder keeps their place while all is sold, and auto-buy takes their answers along', async () => {
  const values = [{ unitDemand: { keynote: 4000 } }];
  const market = {
    ...MARKET,
    items: [MARKET.items[0]],
    segments: [{ id: 'all', count: 3, values }],
  };
  const checkout = { questions: [{ label: 'Company' }] };
  const sale = await openSale(server.api, { market, staysOpen: true, checkout });
  await buy(await joined(sale.links[0]), 'keynote');
  const page = await visit(sale.links[1]);
  await sees(page, 'Sold out for now');
  await button(page, 'Join the queue').click();
  await page.getByText('You keep your place').waitFor();

  await page.getByText('Find your best deal').click();
  await field(page, 'Keynote slot').fill('9000');
  await button(page, 'Set up auto-buy').click();
  await field(page, 'Company').fill('Example Ltd');
  await button(page, 'Send my values').click();
  await sees(page, 'Auto-buy is on');
  await server.api.post(`${sale.path}/stock`, { item: 'keynote', change: 1 });
  await sees(page, 'Receipt');
  const { data } = await server.api.get(`${sale.path}/orders`);
  expect(data).toContainEqual(expect.objectContaining({ answers: { Company: 'Example Ltd' } }));
});

test('a join link that asks who gives an address one place, and its lost link is sent', async () => {
  const sale = await openSale(server.api);
  const link = { segment: 'all', cap: 5, asksWho: true };
  const { url } = await server.api.post(`${sale.path}/join-links`, link);
  const signUp = async (name: string, email: string): Promise<void> => {
    await field(page, 'Your name').fill(name);
    await field(page, 'Your email').fill(email);
    await button(page, 'Get my invitation').click();
  };
  const page = await visit(url);
  await signUp(' ', 'ada@example');
  await alert(page, 'Type your name');
  await alert(page, 'must be an email address');
  await signUp('Ada Example', ' Ada@Example.com');
  await sees(page, 'You’re invited');

  await page.evaluate('localStorage.clear()');
  await page.goto(url);
  await signUp('Someone Else', 'ada@example.com');
  await alert(page, 'has a place already');
  expect(await field(page, 'Your email').getAttribute('aria-invalid')).toBe('true');
  await page.getByText('Lost your link?').click();
  await field(page, 'Address you took part with').fill('ada@example.com');
  await button(page, 'Ask for my link').click();
  await page.getByText('left for the seller').waitFor();
  const mail = await waitFor(async () => (await server.api.get(`${sale.path}/mail`)).data[0]);
  expect(mail.kind).toBe('lost-link');

  await page.goto(`${server.url}/join#confirm=wrong`);
  await button(page, 'Open my invitation').click();
  await page.getByText('Sign up again').waitFor();
});

test('a bidder who was passed over comes back by themselves, behind the others', async () => {
  const sale = await openSale(server.api, { offlineGraceSeconds: 1 });
  (await joined(sale.links[0])).close();
  await waitFor(async () => (await sale.turns()).length);
  await server.api.patch(sale.path, { offlineGraceSeconds: 60 });
  const rival = await joined(sale.links[1]);
  await rival.offer();
  const page = await visit(sale.links[0]);
  await sees(page, 'You were passed over');
  await button(page, 'Join the queue').click();
  await sees(page, 'You’re in the queue');
  await buy(rival, 'booth');
  await sees(page, 'It’s your turn');
});
