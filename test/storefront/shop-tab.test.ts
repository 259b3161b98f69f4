import { button, MARKUP, openTab, sees, signedIn, submit } from '../dashboard/dashboard.js';
import { seatMarket, TestAuction } from '../support/auction.js';
import { expectAccessible, useBrowser } from '../support/browser.js';
import { useServer } from '../support/shared-server.js';
import { png, SVG } from './files.js';

const server = useServer();
const browser = useBrowser();

test('a seller edits the shop page of 1,000 items beside its preview, and only their changes are saved', async () => {
  const lots = Array.from({ length: 999 }, (_, at) => ({ id: `l${at}`, name: `Lot ${at}` }));
  const items = [{ id: 'seat', description: 'In the stalls.' }, ...lots];
  const market = seatMarket(1, 2, { items, policy: { kind: 'first-come' } });
  const auction = await TestAuction.create(server, market);
  const page = await signedIn(browser, server, 'operator');
  await page.goto(`${server.url}/admin/auctions/${auction.id}/shop`);
  const choose = async (name: string, files: Record<string, Buffer>) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, name).click(),
    ]);
    await chooser.setFiles(
      Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: 'image/png' })),
    );
  };

  await page.getByLabel('Your name').fill(MARKUP);
  await page.getByLabel('Introduction').fill('All **made up**.');
  await choose('Add your logo', { 'logo.png': await png('teal') });
  await button(page, 'Change your logo').waitFor();
  const red = await png('red');
  await choose('Add many pictures', {
    'LOT_998.png': red,
    'l5.png': Buffer.from(SVG),
    'sofa.png': red,
  });
  await sees(page, '“l5.png” was not added. It is an SVG file');
  await sees(page, 'No item is named like “sofa.png”');
  await page.getByLabel('Search items').fill('lot 998');
  await page.getByRole('group', { name: 'Lot 998' }).getByLabel('Group').fill('Last lots');
  const preview = page.frameLocator('iframe').locator('body');
  await sees(preview, MARKUP);
  await preview.locator('b', { hasText: 'made up' }).waitFor();
  await preview.locator('img[src^="/pictures/"]').first().waitFor();
  expect((await auction.get('storefront')).seller.name).toBeNull();
  await expectAccessible(page);

  await openTab(page, 'Orders');
  await submit(page, 'Stay');
  await page.getByLabel('Your colour').fill('#12');
  await page.getByLabel('Your name').press('Enter');
  await sees(page, 'Your colour: must look like');
  await page.getByLabel('Your colour').fill('#0b7285');
  await server.api.patch(`${auction.path}/storefront`, { seller: { contact: 'From a colleague' } });
  await button(page, 'Save the shop page').click();
  await sees(page, 'All is saved');

  const saved = await auction.get('storefront');
  expect(saved.seller).toEqual({
    name: MARKUP,
    logo: await server.api.post('pictures', await png('teal')),
    colour: '#0b7285',
    introduction: 'All **made up**.',
    contact: 'From a colleague',
  });
  expect(saved.items.filter((item: any) => item.picture || item.group)).toMatchObject([
    { id: 'l998', group: 'Last lots', picture: await server.api.post('pictures', red) },
  ]);
});
