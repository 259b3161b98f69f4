import type { Page } from 'playwright-core';
import { PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { button, option } from './controls.js';
import { openSale } from './sales.js';

const browser = useBrowser();
const server = useServer();

const choice = (page: Page) => page.getByRole('region', { name: 'Your choice' }).innerText();

interface HeldAnswer {
  deliver(): void;
  /** Cuts the connection, so that the answer never comes. */
  lose(): Promise<void>;
}

/** Passes all of a page's traffic on, except that each answer to a quote waits in the list. */
async function holdQuotes(page: Page): Promise<HeldAnswer[]> {
  const held: HeldAnswer[] = [];
  await page.routeWebSocket(/socket\.io/, (toPage) => {
    const toServer = toPage.connectToServer();
    toServer.onMessage((message) => {
      if (!String(message).includes('[{"ok":true,"price"')) return toPage.send(message);
      held.push({ deliver: () => toPage.send(message), lose: () => toPage.close() });
    });
  });
  return held;
}

/** A bidder whose turn it is, and who has asked for the price of two booths. */
async function askForTwoBooths() {
  const sale = await openSale(server.api);
  const page = await browser.newPage({ viewport: PHONE });
  const held = await holdQuotes(page);
  await page.goto(sale.links[0]);
  await button(page, 'Join the queue').click();
  await page.getByText('Build your own bundle').click();
  await button(page, 'Add one Expo booth').click({ clickCount: 2 });
  await button(page, 'Get its price').click();
  await waitFor(() => held[0]);
  return { sale, page, held };
}

test('a quote that comes after "Buy nothing" was picked leaves it picked', async () => {
  const { sale, page, held } = await askForTwoBooths();
  expect(await button(page, 'Confirm').isDisabled()).toBe(true);
  await option(page, 'Buy nothing').check();
  held[0].deliver();
  await button(page, 'Pick it for').waitFor();
  expect(await choice(page)).toContain('Ends your turn');

  await button(page, 'Confirm').click();
  expect(await waitFor(async () => (await sale.turns())[0])).toMatchObject({ items: [] });
});

test('quotes that come out of order after a reconnection leave the pick alone', async () => {
  const { sale, page, held } = await askForTwoBooths();
  await option(page, 'Keynote slot').check();
  await held[0].lose();
  await waitFor(() => held[1]);
  await page.getByText('Find your best deal').click();
  await page.getByRole('textbox', { name: 'Party' }).fill('900');
  await button(page, 'Ask for its price').click();

  (await waitFor(() => held[2])).deliver();
  await option(page, 'Best for you <b>Party</b>').waitFor();
  held[1].deliver();
  await button(page, 'Pick it for').waitFor();
  expect(await choice(page)).toContain('Keynote slot');

  await button(page, 'Confirm').click();
  expect(await waitFor(async () => (await sale.turns())[0])).toMatchObject({ items: ['keynote'] });
});
