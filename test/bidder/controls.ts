import type { Page } from 'playwright-core';

export const sees = (page: Page, name: string | RegExp) =>
  page.getByRole('heading', { name }).waitFor();
export const button = (page: Page, name: string) => page.getByRole('button', { name });
export const option = (page: Page, name: string | RegExp) => page.getByRole('radio', { name });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name });
