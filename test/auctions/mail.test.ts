import { BareBidder, disconnectBidders, seatMarket, TestAuction } from '../support/auction.js';
import { query, tablesHolding } from '../support/database.js';
import { MailServer } from '../support/mail-server.js';
import { startServer, type TestServer } from '../support/server.js';
import { waitFor } from '../support/wait.js';

const smtp = new MailServer();
let server: TestServer;
beforeAll(async () => {
  await smtp.start();
  server = await startServer({ env: { ...smtp.env, SIBYL_LOG_LEVEL: 'debug' } });
});
afterEach(disconnectBidders);
afterAll(() => Promise.all([server.kill(), smtp.stop()]));

const anyone = (path: string, body: object) => server.api.as().send('POST', path, { body });
const settled = (auction: TestAuction) =>
  waitFor(async () => {
    const { data } = await auction.get('mail');
    return data.every(({ status }: any) => status !== 'queued') && data;
  });

test('a sale is told by mail from the invitation to the return of its stock, and no link is kept', async () => {
  const name = '<b>Gala</b> "ö" =?utf-8?Q?x?=';
  const market = seatMarket(1, 3, {
    name,
    policy: { kind: 'fixed-prices', prices: { seat: 12.5 } },
  });
  const howToPay = { instructions: 'Send {amount} {currency}\n.\nBcc: x@example.com' };
  const auction = await TestAuction.create(server, market, { staysOpen: true, howToPay });
  await server.api.patch(`${auction.path}/storefront`, { seller: { name: 'Made-up Hall' } });
  const people = [
    { name: 'First", x@example.com, "', email: 'first@example.com' },
    { name: 'Second', email: 'second@example.com' },
  ];
  for (let times = 0; times < 2; times++)
    await auction.post('invitations', { segment: 'fan', people, send: true });
  const bidders: BareBidder[] = [];
  for (const { email } of people) {
    bidders.push(new BareBidder(server.url, (await smtp.receive(email, /^Your invitation/)).token));
    await bidders.at(-1)!.send('join');
  }
  await auction.post('open');
  await smtp.receive('first@example.com', /^It is your turn/);
  await smtp.receive('second@example.com', /^Your turn is near/);
  const { offerId } = (await bidders[0].take('seat')).allocation;

  const receipt = await smtp.receive('first@example.com', /^Your order/);
  const [{ reference }] = await auction.allocations();
  expect([receipt.recipients, receipt.html]).toEqual([['first@example.com'], undefined]);
  expect(receipt.to).toEqual([{ name: people[0].name, address: 'first@example.com' }]);
  expect(receipt.subject).toBe(`Your order ${reference}: ${name}`);
  expect(receipt.text).toContain(`This is about ${name}, a sale by Made-up Hall.`);
  expect(receipt.text).toContain(
    'Total: 12.50 USD\n\nHow to pay:\nSend 12.50 USD\n.\nBcc: x@example.com',
  );

  await auction.post(`allocations/${offerId}/void`, { reason: 'A made-up reason' });
  expect((await smtp.receive('first@example.com', /is cancelled/)).text).toContain(
    'A made-up reason',
  );
  await smtp.receive('second@example.com', /^Back in stock/);
  await smtp.receive('second@example.com', /^It is your turn/);
  expect(await settled(auction)).toHaveLength(8);
  expect(smtp.delivered).toHaveLength(8);
  for (const { token } of smtp.delivered) {
    expect([await tablesHolding(server.databaseUrl, token), server.log.includes(token)]).toEqual([
      [],
      false,
    ]);
  }
});

test('an address takes its place by the mailed link, once, and cannot be flooded', async () => {
  const auction = await TestAuction.create(server, seatMarket(1, 3));
  const { token } = await auction.post('join-links', { segment: 'fan', cap: 2, asksWho: true });
  const signUp = (email: string) => anyone('join', { token, name: 'Visit spam.example', email });
  const used = async () => (await auction.get('join-links')).data[0].used;
  expect(await signUp('guest@example.com')).toMatchObject({
    status: 202,
    body: { mailedTo: 'guest@example.com' },
  });
  const mail = await smtp.receive('guest@example.com', /^Confirm/);
  expect([await used(), JSON.stringify(mail).includes('spam')]).toEqual([0, false]);

  const confirm = () => anyone('join/confirm', { token: mail.token });
  const [first, second] = await Promise.all([confirm(), confirm()]);
  expect([first.status, second.body, (await confirm()).body, await used()]).toEqual([
    200,
    first.body,
    first.body,
    1,
  ]);
  const { bidder } = await new BareBidder(server.url, first.body.token).until(() => true);

  await anyone('join/lost', { email: 'guest@example.com' });
  const lost = await smtp.receive('guest@example.com', /^Your link/);
  expect((await new BareBidder(server.url, lost.token).until(() => true)).bidder).toEqual(bidder);
  const flood = ['guest', 'guest', 'g.uest', 'guest+1', 'guest+2'].flatMap((local) => [
    signUp(`${local}@example.com`),
    anyone('join/lost', { email: `${local}@example.com` }),
  ]);
  expect(new Set((await Promise.all(flood)).map(({ status }) => status))).toEqual(
    new Set([202, 204]),
  );
  expect(await settled(auction)).toHaveLength(3);
});

test('a refused address is logged, and once it is corrected the mail goes, and old links end', async () => {
  const auction = await TestAuction.create(server, seatMarket(1, 3));
  const { id } = await auction.invitePerson('Nobody', { send: true });
  const [failed] = await settled(auction);
  expect(failed).toMatchObject({
    status: 'failed',
    lastResult: expect.stringContaining('No such mailbox'),
  });

  const correct = (email: string) =>
    server.api.patch(`${auction.path}/invitations/${id}`, { email });
  await correct('wrong@example.com');
  await auction.post(`mail/${failed.id}/retry`);
  const { token } = await smtp.receive('wrong@example.com', /^Your invitation/);
  const wrongPerson = new BareBidder(server.url, token);
  await wrongPerson.until(() => true);
  const cutOff = new Promise((resolve) => wrongPerson.socket.on('disconnect', resolve));
  await correct('right@example.com');
  await cutOff;
  expect(JSON.stringify(wrongPerson.states)).not.toContain('right@');
  expect([await auction.post('invitations/send'), await auction.post('invitations/send')]).toEqual([
    { mailed: 1 },
    { mailed: 0 },
  ]);
  await smtp.receive('right@example.com', /^Your invitation/);
  const stranger = new BareBidder(server.url, token);
  expect(
    await new Promise((resolve) => stranger.socket.on('connect_error', resolve)),
  ).toMatchObject({
    data: { code: 'unauthenticated' },
  });
});

test('mail that a runner was given without hearing of it, as in a crash of the database, is sent', async () => {
  const sql = (text: string) => query(server.databaseUrl, text);
  const auction = await TestAuction.create(server, seatMarket(1, 3));
  // A runner's id shows only in the locks that it takes.
  await sql(`
    CREATE TABLE runners (id text);
    CREATE FUNCTION note_runner() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN INSERT INTO public.runners VALUES (NEW.locked_by); RETURN NULL; END';
    CREATE TRIGGER noted AFTER UPDATE ON graphile_worker._private_jobs
      FOR EACH ROW WHEN (NEW.locked_by IS NOT NULL) EXECUTE FUNCTION note_runner()`);
  await auction.invitePerson('Stranded', { send: true });
  await settled(auction);
  await sql(`
    UPDATE mails SET status = 'queued' WHERE auction_id = '${auction.id}';
    SELECT graphile_worker.add_job('send-mail', json_build_object('id', id), job_key => 'stranded')
    FROM mails WHERE auction_id = '${auction.id}';
    UPDATE graphile_worker._private_jobs SET locked_at = now(), locked_by = (TABLE runners LIMIT 1)
    WHERE key = 'stranded'`);
  await waitFor(() => smtp.to('stranded@example.com').length === 2);
  expect(await settled(auction)).toMatchObject([{ status: 'sent', attempts: 2 }]);
});
