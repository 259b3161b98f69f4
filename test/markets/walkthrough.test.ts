import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Locator, Page } from 'playwright-core';
import { packagePath } from '../../src/package-root.js';
import { card, download, sees } from '../dashboard/dashboard.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { SIBYL } from '../support/command.js';
import { scratchFolder } from '../support/scratch-folder.js';
import { useServer } from '../support/shared-server.js';
import { waitFor } from '../support/wait.js';

const TEXT = readFileSync(packagePath('docs/walkthrough.md'), 'utf8');
const browser = useBrowser();
const folder = scratchFolder();
const server = useServer();

/** The words in bold, each with the value that "to" gives it. The test takes them in this order. */
const steps = [...TEXT.matchAll(/\*\*(.+?)\*\*(?:\s+to\s+`(.+?)`)?/g)].map(([, name, value]) => ({
  name,
  value,
}));

function next(name: string): string {
  const step = steps.shift();
  expect(step?.name).toBe(name);
  return step!.value;
}

function control(page: Page, role: 'button' | 'link' | 'tab' | 'region', name: string): Locator {
  next(name);
  return page.getByRole(role, { name, exact: true });
}

/** The rows of the table that has this first heading. */
function table(heading: string): string[][] {
  const [lines] = new RegExp(`\\| ${heading} .*(\\n *\\|.*)+`).exec(TEXT)!;
  return lines
    .split('\n')
    .slice(2)
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}

async function upload(seller: Page): Promise<void> {
  const file = packagePath('examples/conference-bids.csv');
  expect(readFileSync(file, 'utf8')).toContain(table('company').join('\n'));
  await control(seller, 'link', 'Upload a spreadsheet').click();
  const chooser = seller.waitForEvent('filechooser');
  await control(seller, 'button', 'Choose a file').click();
  await (await chooser).setFiles(file);
  await seller.getByLabel('Split into segments by').selectOption(next('Split into segments by'));
  await sees(seller, 'Saved as 2 sample sets');
  await control(seller, 'button', 'Save and make a market').click();
}

async function makeMarket(seller: Page): Promise<void> {
  await seller.getByLabel('Name of the sale').fill(next('Name of the sale'));
  const columns = [
    ['Item', 'Stock', 1],
    ['Item', 'Reserve', 2],
    ['Segment', 'Bidders expected', 1],
  ] as const;
  for (const [heading, label, column] of columns) {
    next(label);
    for (const row of table(heading)) {
      await seller
        .getByRole('group', { name: row[0], exact: true })
        .getByLabel(label)
        .fill(row[column]);
    }
  }
  await control(seller, 'button', 'Save the market').click();
  await sees(control(seller, 'region', 'Opening menu'), 'booth + keynote');
  await sees(card(seller, 'Items'), '$4,000.00');
  await sees(seller, '14 bidders');
}

async function rehearse(seller: Page): Promise<void> {
  await control(seller, 'tab', 'Rehearse').click();
  await control(seller, 'button', 'Compare another policy').click();
  expect(await seller.getByLabel('Policy 2', { exact: true }).inputValue()).toBe('revenue');
  // The form's fewest sales are more than it takes to fill the report.
  await seller.route(
    '**/rehearsals',
    (route) => route.continue({ postData: { ...route.request().postDataJSON(), runs: 8 } }),
    { times: 1 },
  );
  await control(seller, 'button', 'Run the rehearsal').click();
  // The rehearsal shares the machine with the other tests.
  await control(seller, 'region', 'Revenue')
    .getByText('First come')
    .first()
    .waitFor({ timeout: 200_000 });
  await sees(seller, 'The best live seller');
  await sees(control(seller, 'region', 'Welfare'), 'Prophet');
  await sees(card(seller, 'What if I am wrong?'), 'Without learning');
  const { reports } = await server.api.get(/rehearsals\/.+/.exec(seller.url())![0]);
  for (const { revenue } of reports) {
    await sees(
      card(seller, 'Revenue'),
      `$${Math.round(revenue.posted.mean).toLocaleString('en-US')}`,
    );
  }
  await expectAccessible(seller);
  await control(seller, 'button', 'Use this policy').click();
  await sees(seller, 'The market now uses');
}

async function inviteAndOpen(seller: Page): Promise<string> {
  await control(seller, 'link', 'Start an auction').click();
  next('Walk-in');
  await seller.getByRole('radio', { name: /^Walk-in/ }).click();
  await seller.getByLabel('Time for each turn').fill(next('Time for each turn'));
  next('Closes');
  await seller.getByLabel('Closes').fill('2099-01-01T17:00');
  for (const label of ['Time to pay', 'Payment instructions']) {
    await seller.getByLabel(label).fill(next(label));
  }
  await control(seller, 'button', 'Create auction').click();
  await control(seller, 'link', 'Invite').click();
  await control(seller, 'button', 'Invite bidders').click();
  await seller.getByRole('dialog').getByLabel('Segment').selectOption(next('Segment'));
  next('Names and addresses');
  await seller.getByLabel('Names and addresses').fill('Example Firm <firm@example.com>');
  await control(seller, 'button', 'Make invitations').click();
  const link = await seller.getByRole('textbox', { name: 'Link for Example Firm' }).inputValue();
  await control(seller, 'button', 'Open auction').click();
  await control(seller, 'button', 'Open now').click();
  return link;
}

test('a seller follows the walk-through from the sign-in link to the export, by clicks alone', async () => {
  const seller = await browser.newPage();
  await seller.goto(await waitFor(() => /http\S+sign-in\S+/.exec(server.stdout)?.[0]));
  await seller.getByRole('button', { name: 'Sign in' }).click();
  await upload(seller);
  await makeMarket(seller);
  await rehearse(seller);
  const link = await inviteAndOpen(seller);

  const bidder = await browser.newPage({ viewport: PHONE });
  await bidder.goto(link);
  await control(bidder, 'button', 'See the prices').click();
  await bidder.getByRole('button', { name: 'Add one keynote' }).click();
  await control(bidder, 'button', 'Review order').click();
  await control(bidder, 'button', 'Confirm and buy').click();
  const receipt = await control(bidder, 'region', 'Receipt').innerText();
  const price = /\$([\d,]+\.\d\d)/.exec(receipt)![1].replaceAll(',', '');
  expect(Number(price)).toBeGreaterThanOrEqual(4000);

  await control(seller, 'tab', 'Orders').click();
  next('Mark paid');
  await seller.getByRole('button', { name: /^Mark paid: / }).click();
  for (const name of ['Mark as paid', 'Close auction', 'Close for good']) {
    await control(seller, 'button', name).click();
  }
  await control(seller, 'tab', 'Results').click();
  const csv = await download(seller, control(seller, 'link', 'Export CSV'));
  expect(csv).toMatch(new RegExp(`Example Firm.*keynote.*${price}.*,paid,`));
  expect(await server.api.get(/auctions\/[^/]+/.exec(seller.url())![0])).toMatchObject({
    name: 'Spring sponsorships',
    policy: 'revenue',
    turnSeconds: 72 * 3600,
    payWithinSeconds: 14 * 86_400,
    revenue: price,
  });
  folder.write('audit.jsonl', await download(seller, control(seller, 'link', 'Audit file')));
  expect(steps).toEqual([]);

  const commands = [...TEXT.matchAll(/^npx sibyl (.+)$/gm)].map(([, line]) => line.split(' '));
  expect(commands).not.toEqual([]);
  for (const words of commands) {
    await promisify(execFile)(process.execPath, [SIBYL, ...words], {
      cwd: folder.path,
    });
  }
}, 300_000);
