import { button, card, sees, signedIn } from '../dashboard/dashboard.js';
import { expectAccessible, PHONE, useBrowser } from '../support/browser.js';
import { useServer } from '../support/shared-server.js';

const browser = useBrowser();
const server = useServer();

const SPEC = {
  name: 'Made-up seats',
  items: [{ id: 'seat', stock: 3, reserve: 7 }],
  segments: [{ id: 'all', count: 3, values: [{ unitDemand: { seat: 10 } }] }],
  policy: { kind: 'first-come' },
};

test('a seller rehearses a walk-in sale, and sees it beside the other formats', async () => {
  const { id } = await server.api.post('markets', { spec: SPEC });
  const page = await signedIn(browser, server, 'operator', { viewport: PHONE });
  await page.goto(`${server.url}/admin/markets/${id}/rehearsals`);
  await page.getByLabel('Simulated sales').selectOption('50');
  await page.getByLabel('Ask what if I am wrong').uncheck();
  await page.getByLabel('Try a format').selectOption('walk-in');
  await page.getByLabel('Time to decide').selectOption('0.15');
  await page.getByLabel('How many come').selectOption('0');
  await button(page, 'Run the rehearsal').click();

  const formats = card(page, 'Which format?');
  await sees(formats, 'about 15% of the selling period');
  // Each of three seats is worth 3 more than its reserve.
  await sees(formats.getByRole('row', { name: /^Walk-in/ }).first(), /^\D*9\.00/);
  await expectAccessible(page);
  expect(await server.api.get(`rehearsals?marketId=${id}`)).toMatchObject({
    data: [{ format: 'walk-in', thinkTime: 0.15, crowdSpread: 0 }],
  });
});

test('a draw of a market with an order is refused at once', async () => {
  const spec = { ...SPEC, order: ['all', 'all', 'all'] };
  const { id: marketId } = await server.api.post('markets', { spec });
  const reply = await server.api.send('POST', 'rehearsals', { body: { marketId, format: 'draw' } });
  expect(reply.status).toBe(400);
  expect(reply.body.detail).toContain('must be "queue"');
});
