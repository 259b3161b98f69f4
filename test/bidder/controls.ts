import type { Page } from 'playwright-core';

export const sees = (page: Page, name: string | RegExp) =>
  page.getByRole('heading', { name }).waitFor();
export const button = (page: Page, name: string) => page.getByRole('button', { name });
export const option = (page: Page, name: string | RegExp) => page.getByRole('radio', { name });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name });

/** In a bidder's turn, buys one unit of each named item, or nothing. */
export async function buy(page: Page, ...names: string[]): Promise<void> {
  await option(page, names.join(' + ') || 'Buy nothing')
    .first()
    .check();
  await button(page, 'Confirm').click();
}
