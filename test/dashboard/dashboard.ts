import { readFile } from 'node:fs/promises';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import type { Role } from '../../src/server/platform/access/admin.js';
import type { TestBrowser } from '../support/browser.js';
import type { TestServer } from '../support/server.js';

/** Would show as something else, or run, if a page took it for HTML. */
export const MARKUP = '<img src=x onerror=alert(1)>';

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const sees = (within: Page | Locator, text: string | RegExp) =>
  within.getByText(text).first().waitFor();
export const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

export async function chooseAction(page: Page, of: string, name: string): Promise<void> {
  await button(page, `Actions for ${of}`).click();
  await page.getByRole('menuitem', { name }).click();
}

/** Sends the open dialog, and waits for it to close. */
export async function submit(page: Page, name: string): Promise<void> {
  await button(page.getByRole('dialog'), name).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

export async function download(page: Page, control: Locator): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFile(await file.path(), 'utf8');
}

/** A blank page with a session, which spares a load of the dashboard. access.test.ts signs in by hand. */
export async function signedIn(
  browser: TestBrowser,
  server: TestServer,
  role: Role,
  options?: BrowserContextOptions,
): Promise<Page> {
  const page = await browser.newPage(options);
  const token = (await server.signInUrl(role)).split('=')[1];
  const request = { data: { token }, headers: { origin: server.url }, failOnStatusCode: true };
  await page.request.post(`${server.url}/api/v1/session/link`, request);
  return page;
}

/** The same, at the home page. */
export async function signIn(...given: Parameters<typeof signedIn>): Promise<Page> {
  const page = await signedIn(...given);
  await page.goto(`${given[1].url}/admin`);
  await page.getByRole('heading', { name: 'Home' }).waitFor();
  return page;
}
