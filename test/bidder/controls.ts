import type { Page } from 'playwright-core';

export const sees = (page: Page, name: string | RegExp) =>
  page.getByRole('heading', { name }).waitFor();
export const button = (page: Page, name: string) => page.getByRole('button', { name });
export const option = (page: Page, name: string | RegExp) => page.getByRole('radio', { name });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name });
export const basket = (page: Page) => page.getByRole('region', { name: 'Your basket' });

const catalogue = (page: Page) => page.getByRole('region', { name: 'For sale' });

/** The card of the item with this name. */
export const item = (page: Page, name: string) =>
  catalogue(page)
    .getByRole('listitem')
    .filter({ has: page.getByRole('heading', { name, exact: true }) });

/** Puts one more unit of each named item in the basket. */
export async function add(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) {
    await catalogue(page)
      .getByRole('button', { name: `Add one ${name}`, exact: true })
      .click();
  }
}

/** Goes on to the last step with one more unit of each named item, or with nothing. */
export async function review(page: Page, ...names: string[]): Promise<void> {
  await add(page, ...names);
  await button(page, names.length ? 'Review order' : 'Buy nothing').click();
}

/** In a bidder's turn, buys one unit of each named item, or nothing. */
export async function buy(page: Page, ...names: string[]): Promise<void> {
  await review(page, ...names);
  await button(page, 'Confirm').click();
}
