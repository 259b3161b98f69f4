import type { Page } from 'playwright-core';
import { Webhook } from 'standardwebhooks';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { PASSWORD } from '../support/server.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';
import { startReceiver, withStatus } from '../webhooks/receiver.js';
import { button, card, MARKUP, openTab, sees, signedIn, signIn, submit } from './dashboard.js';

const browser = useBrowser();
const server = useServer();

async function openSettings(tab: string): Promise<Page> {
  const page = await signIn(browser, server, 'owner', { viewport: PHONE });
  await button(page, 'Menu').click();
  await page.getByRole('link', { name: 'Settings' }).click();
  await openTab(page, tab);
  return page;
}

test('the link of the first start outlasts a mail scanner and works once, and its password then signs in at any address', async () => {
  const link = await waitFor(() => /\S+#token=\S+/.exec(server.stdout)?.[0]);
  const scanner = await browser.newPage();
  await scanner.goto(link, { waitUntil: 'networkidle' });
  const page = await browser.newPage();
  await page.goto(`${link}.`);
  await button(page, 'Sign in').click();
  await button(page, 'Choose a password').click();
  expect(page.url()).not.toContain('token');
  await page.getByLabel('New password').fill(PASSWORD);
  await submit(page, 'Save password');
  await button(page, 'Choose a password').waitFor({ state: 'detached' });
  await expectAccessible(page);
  await button(page, 'Sign out').click();
  await button(page, 'Sign in').waitFor();

  await page.goto(link);
  await button(page, 'Sign in').click();
  await sees(page, 'This link did not work');
  await page.goto(`${server.url}/admin/settings/account`);
  await page.getByLabel('Username').fill('Owner');
  await page.getByRole('textbox', { name: 'Password' }).fill('not the password');
  await button(page, 'Sign in').click();
  await page.getByRole('alert').waitFor();
  await expectAccessible(page);
  await page.getByRole('textbox', { name: 'Password' }).fill(PASSWORD);
  await page.keyboard.press('Enter');
  await card(page, 'Password').waitFor();
  await expectAccessible(page);
});

test('an owner adds a person, changes their role and removes them, which signs them out', async () => {
  const owner = await openSettings('Team');
  await button(owner, 'Add a person').click();
  await owner.getByRole('textbox', { name: 'Username' }).fill('newcomer');
  await submit(owner, 'Add');
  const newcomer = await browser.newPage();
  await newcomer.goto(await owner.getByRole('textbox', { name: 'Sign-in link' }).inputValue());
  await button(newcomer, 'Sign in').click();
  await newcomer.getByRole('link', { name: 'New auction' }).waitFor();
  await expectAccessible(owner);

  await owner.getByLabel('Role of newcomer').selectOption('viewer');
  await sees(owner, 'Role changed');
  await newcomer.reload();
  await sees(newcomer, 'Nothing to watch yet');
  await button(owner, 'Remove newcomer').click();
  await submit(owner, 'Remove for good');
  await button(newcomer, 'Sign in').waitFor();
});

test('an API token works from when it is shown until it is revoked', async () => {
  const page = await openSettings('API tokens');
  await button(page, 'New token').click();
  await page.getByRole('textbox', { name: 'Name' }).fill(MARKUP);
  await submit(page, 'Make token');
  const api = server.api.as(await page.getByLabel(`Token for ${MARKUP}`).inputValue());
  expect(await api.get('session')).toMatchObject({ name: MARKUP, role: 'viewer' });
  await expectAccessible(page);
  await button(page, `Revoke ${MARKUP}`).click();
  await submit(page, 'Revoke for good');
  expect((await api.send('GET', 'session')).status).toBe(401);
});

test('a webhook that fails shows why in its log, and is sent again with a click', async () => {
  const receiver = await startReceiver();
  try {
    const page = await openSettings('Webhooks');
    await button(page, 'Add endpoint').click();
    await page.getByLabel('Address').fill(receiver.url);
    await submit(page, 'Add');
    const secret = await page.getByLabel('Signing secret').inputValue();
    receiver.answer = withStatus(503);
    await button(page, 'Send a test').click();
    await sees(page, 'HTTP 503');
    await expectAccessible(page);

    receiver.answer = withStatus(204);
    await button(page, 'Resend').click();
    await sees(page, 'Queued to be sent again');
    await sees(page, 'Delivered');
    const { body, headers } = receiver.requests.at(-1)!;
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type: 'webhook.test' });
  } finally {
    receiver.close();
  }
});

test('a wrong address and a server that is away are each explained', async () => {
  const page = await signedIn(browser, server, 'viewer');
  await page.goto(`${server.url}/admin/auctions/no-such-auction`);
  await sees(page, 'Nothing lives at this address');
  await page.route('**/api/v1/auctions?*', (route) => route.abort());
  await page.getByRole('link', { name: 'Go to the auctions' }).click();
  await sees(page, 'The server cannot be reached');
  await page.unrouteAll();
  await sees(page, 'No auctions yet');
});
