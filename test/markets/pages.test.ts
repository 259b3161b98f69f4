import type { Page } from 'playwright-core';
import { button, card, download, MARKUP, sees, signedIn, submit } from '../dashboard/dashboard.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { seatMarket } from '../support/seat-market.js';
import { useServer } from '../support/shared-server.js';

const browser = useBrowser();
const server = useServer();

const visit = (page: Page, path: string) => page.goto(`${server.url}/admin/${path}`);
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
const row = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const shownPath = (page: Page) =>
  /(samples|markets|rehearsals)\/[\da-f-]{36}/
    .exec(page.url())![0]
    .replace('samples', 'sample-sets');
const choose = (page: Page, name: string, text: string) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('on a phone, a seller corrects columns, leaves out a bad row and answers questions', async () => {
  const page = await signedIn(browser, server, 'operator', { viewport: PHONE });
  await visit(page, 'samples');
  await link(page, 'Upload a file').click();
  await button(page, 'Choose a file').waitFor();
  await expectAccessible(page);
  await choose(
    page,
    'offers.csv',
    `first,second,third\nA,${MARKUP},10\nB,booth,plenty\nC,booth,"1,200"\n`,
  );
  await page.getByLabel('Items', { exact: true }).selectOption('second');
  await page.getByLabel('Amount', { exact: true }).selectOption('third');
  await page.getByLabel('Amounts are written as').selectOption('point');
  await sees(card(page, '1 row cannot be read'), 'row 3');
  expect(await button(page, 'Save').isDisabled()).toBe(true);
  await expectAccessible(page);
  await page.getByLabel('Leave out this row').check();
  await button(page, 'Save').click();

  await page.getByRole('heading', { name: 'offers', exact: true }).waitFor();
  await sees(page.getByRole('figure', { name: 'booth' }), 'Typically 1,200');
  await page.getByRole('figure', { name: MARKUP }).waitFor();
  await expectAccessible(page);
  await link(page, 'Upload a new version').click();
  await button(page, 'Choose a file').waitFor();
  await choose(page, 'later.csv', 'bidder,age,booth\nA,41,70\n');
  await sees(card(page, 'Questions about this file'), 'Left out "age"');
  expect(await button(page, 'Save the new version').isDisabled()).toBe(true);
  await page.getByLabel('It is an item').check();
  await page.getByRole('figure', { name: 'age' }).waitFor();
  await expectAccessible(page);
  await page.getByLabel('Leave it out').check();
  await page.getByRole('figure', { name: 'age' }).waitFor({ state: 'detached' });
  await button(page, 'Save the new version').click();
  await sees(page, 'Typically 70');
  await link(page, 'Version 1').click();
  await page.reload();
  await sees(page, 'Typically 1,200');
  await page.getByRole('main').getByRole('link', { name: 'Samples' }).click();
  await link(page, 'offers').waitFor();
  await expectAccessible(page);
});

test('histograms follow the typing, and the mixture is saved as it was described', async () => {
  const page = await signedIn(browser, server, 'operator', { locale: 'de-DE' });
  await visit(page, 'samples/build');
  await page.getByLabel('Name').fill('Guessed');
  await row(page, 'Item 1').getByLabel('Is worth').selectOption('fixed');
  await row(page, 'Item 1').getByLabel('Amount').clear();
  await sees(page, 'Type 1, Item 1: fill in "Amount"');
  await row(page, 'Item 1').getByLabel('Amount').pressSequentially('1.200,5');
  const chart = page.getByRole('figure', { name: 'Item 1' });
  await sees(chart, 'Typically 1.200,5');
  await page.getByLabel('Chance of not turning up').fill('20');
  await sees(chart, /^80\s%/);
  await button(page, 'Mix in another type of bidder').click();
  const second = card(page, 'Type 2');
  await second.getByLabel('Wants').selectOption('bids');
  await second.getByLabel('Weight in the mix').fill('3');
  await second.getByRole('combobox', { name: 'Bundle' }).fill('Item 1 + Talk');
  await second.getByLabel('Is worth').selectOption('exponential');
  await sees(page.getByRole('figure', { name: 'Item 1', exact: true }), /^20\s%/);
  await expectAccessible(page);

  await page.getByRole('navigation').getByRole('link', { name: 'Markets' }).click();
  await submit(page, 'Stay');
  await button(page, 'Save the samples').click();
  await link(page, 'Edit').click();
  await button(page, 'Save as a new version').click();
  await link(page, 'Version 2').waitFor();
  expect(await server.api.get(`${shownPath(page)}/samples`)).toEqual([
    { additive: { 'Item 1': 1200.5 }, weight: 1 },
    { bids: [{ items: ['Item 1', 'Talk'], value: { exponential: 1200.5 } }], weight: 3 },
    { bids: [], weight: 1 },
  ]);
});

test('a market of 1,000 items is edited through its search, and a refusal names the item', async () => {
  const samples = Array.from({ length: 1000 }, (_, at) => ({ unitDemand: { [`lot ${at}`]: 50 } }));
  const set = await server.api.post('sample-sets', { name: 'Lots', samples });
  const page = await signedIn(browser, server, 'operator');
  await visit(page, `samples/${set.id}`);
  await link(page, 'Make a market').click();
  await page.getByLabel('Bidders expected').fill('2');
  await page.getByLabel('Policy').selectOption('lottery');
  await page.getByLabel('Chance of winning').fill('25');
  await page.getByRole('searchbox').fill('lot 99');
  await button(page, 'Set many at once').click();
  await page.getByLabel('Reserve of each').fill('5');
  await button(page, 'Set for 11 items').click();
  await row(page, 'lot 990').getByLabel('Reserve').fill('0.001');
  await button(page, 'Save the market').click();
  await sees(page, 'Item "lot 990", reserve: 0.001 has more digits');
  await row(page, 'lot 990').getByLabel('Reserve').fill('7');
  await button(page, 'Show advanced settings').click();
  await page.getByLabel('Softening').fill('0.1');
  await sees(page, 'a larger bundle at the same price');
  await expectAccessible(page);
  await page.getByLabel('Softening').clear();
  await button(page, 'Save the market').click();

  await sees(page, 'Every price is a multiple of $1.00');
  const { spec } = await server.api.get(shownPath(page));
  expect(spec.policy).toEqual({ kind: 'lottery', chance: 0.25 });
  expect(spec.items).toHaveLength(1000);
  expect(spec.learning).toBe(true);
  expect(spec.pricing).toEqual({ step: 1 });
  // The others keep the suggestion, which is half of the bid.
  const reserves: number[] = spec.items.map(({ reserve }: any) => reserve);
  expect(reserves.filter((reserve) => reserve !== 25)).toEqual([5, 7, 5, 5, 5, 5, 5, 5, 5, 5, 5]);
});

test("a market's old prices are not shown under its new policy", async () => {
  const { id } = await server.api.post('markets', { spec: seatMarket(1, 3) });
  const page = await signedIn(browser, server, 'operator');
  await visit(page, `markets/${id}/overview`);
  const prices = card(page, 'Opening menu').getByRole('table');
  await prices.waitFor();
  await link(page, 'Edit').click();
  await page.getByRole('combobox', { name: 'Policy' }).selectOption('first-come');
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/menu?*', (route) => released.then(() => route.continue()));
  await button(page, 'Save the market').click();
  await card(page, 'Opening menu').getByRole('status', { name: 'Loading' }).waitFor();
  release();
  // Anyone may have the seat, so its price is midway from the reserve of 1 to the lowest value, 10.
  await sees(prices, '$5.50');
});

test('on a phone, an uploaded price list becomes a market that learns', async () => {
  const page = await signedIn(browser, server, 'operator', { viewport: PHONE });
  await visit(page, 'samples/new');
  await button(page, 'Choose a file').waitFor();
  await choose(page, 'fair.csv', `Item,Price,Sold\nStall,€200,6\nStall + ${MARKUP},€500,2\n`);
  await button(page, 'Use these prices').click();
  await page.getByLabel('People who looked').fill('8');
  await sees(page, 'must be above the 8 sold');
  await page.getByLabel('People who looked').fill('16');
  await sees(page.getByRole('figure', { name: MARKUP }), '50% would pay 500');
  await expectAccessible(page);
  await button(page, 'Continue to the market').click();
  await page.getByRole('radio', { name: 'The most money' }).click();
  await button(page, 'Save the market').click();

  await sees(card(page, 'Your own prices'), '€500.00');
  const { spec } = await server.api.get(shownPath(page));
  expect(spec).toMatchObject({
    items: [
      { id: 'Stall', stock: 8, reserve: 100 },
      { id: MARKUP, stock: 2, reserve: 150 },
    ],
    segments: [{ count: 16 }],
    policy: { kind: 'revenue' },
    pricing: { step: 2, samples: 1000 },
    learning: true,
  });
  // Half would pay 500 for the bundle. Those who want only its stall, at 200, are not counted in.
  await visit(page, `samples/${spec.segments[0].values.sampleSet}`);
  await sees(page.getByRole('figure', { name: MARKUP }), /Typically (4[89]|5[01])\d$/);
});

test('on a phone, a seller starts from an example, exports it, and cancels a rehearsal', async () => {
  const page = await signedIn(browser, server, 'operator', { viewport: PHONE });
  await visit(page, 'markets/new');
  await choose(page, 'wrong.yaml', 'name: Sale\nitemz: []\n');
  await sees(page, 'wrong.yaml line 2: unknown key "itemz"');
  await expectAccessible(page);
  await button(page, 'Use this example: Conference sponsorships').click();
  await page.getByLabel('Segment', { exact: true }).selectOption('enterprise');
  await page.reload();
  await sees(card(page, 'Opening menu'), 'Keynote slot');
  expect(await page.getByLabel('Segment', { exact: true }).inputValue()).toBe('enterprise');
  await expectAccessible(page);
  await button(page, 'More actions').click();
  expect(await download(page, page.getByRole('menuitem', { name: 'Export as YAML' }))).toContain(
    'name: Conference sponsorships',
  );

  const marketId = shownPath(page).split('/')[1];
  // Too many to finish. Progress shows after a hundredth of them, so more would only cost time.
  const { id } = await server.api.post('rehearsals', { marketId, runs: 10_000 });
  await page.getByRole('tab', { name: 'Rehearse' }).click();
  await link(page, 'Best welfare').click();
  await page.getByRole('progressbar', { name: 'Progress' }).waitFor();
  await sees(page, /of 10,000 sales played/);
  await button(page, 'Cancel').click();
  await link(page, 'Set up another').click();
  expect((await server.api.get(`rehearsals/${id}`)).status).toBe('cancelled');
  await button(page, 'Run the rehearsal').waitFor();
  await expectAccessible(page);
  await page.getByRole('main').getByRole('link', { name: 'Markets' }).click();
  await link(page, 'Conference sponsorships').waitFor();
  await expectAccessible(page);
});

test('a viewer reads what parallel turns cost, and is offered no way to change anything', async () => {
  const { id: marketId } = await server.api.post('markets', {
    spec: {
      items: [{ id: 'seat', stock: 8 }],
      segments: [
        { id: 'fan', count: 8, values: [10, 20].map((seat) => ({ unitDemand: { seat } })) },
      ],
      maxUnitsPerBidder: 1,
      parallelTurns: 4,
    },
  });
  const { id } = await server.api.post('rehearsals', { marketId, runs: 10, holdout: 0.5 });
  const page = await signedIn(browser, server, 'viewer');
  await visit(page, `rehearsals/${id}`);
  await sees(page, '50% of the samples held out');
  await sees(page, /Serving 4 bidders at once ends the sale [\d.]+ times as fast/);
  expect(await page.getByRole('main').getByRole('link', { name: 'Start an auction' }).count()).toBe(
    0,
  );
});
