import pg from 'pg';
import { prune } from '../../src/server/features/pruning/prune.js';
import { seatMarket, TestAuction } from '../support/auction.js';
import { query } from '../support/database.js';
import { useServer } from '../support/shared-server.js';

const server = useServer();
const sql = (text: string, ...values: unknown[]) => query(server.databaseUrl, text, values);
const column = async (text: string) => (await sql(text)).flatMap(Object.values);
const ago = (days: number) => new Date(Date.now() - days * 86_400_000);

async function pruneNow(): Promise<void> {
  const pool = new pg.Pool({ connectionString: server.databaseUrl });
  await prune(pool).finally(() => pool.end());
}

test('deliveries go 30 days after their last try, however many, and one that is pending stays', async () => {
  const { id } = await server.api.post('webhooks', { url: `${server.url}/never-called` });
  const add = `INSERT INTO webhook_deliveries (endpoint_id, type, body, status, created_at, last_attempt_at)
    SELECT $1, $2, '{}', $3::delivery_status, $4, $5 FROM generate_series(1, $6)`;
  await sql(add, id, 'old', 'delivered', ago(31), ago(31), 4500);
  await sql(add, id, 'never tried', 'failed', ago(31), null, 1);
  await sql(add, id, 'resent', 'delivered', ago(99), ago(29), 1);
  await sql(add, id, 'waiting', 'pending', ago(99), ago(99), 1);
  await pruneNow();
  expect(await column('SELECT type FROM webhook_deliveries ORDER BY 1')).toEqual([
    'resent',
    'waiting',
  ]);
});

test("mail goes 90 days after its auction's end and its bidder's last mail", async () => {
  const cases = [
    ['gone', 91, [120, 100]],
    ['mailed lately', 91, [120, 5]],
    ['ended lately', 89, [120]],
    ['not ended', undefined, [400]],
  ] as const;
  for (const [name, endedDays, sentDays] of cases) {
    const { id, ...auction } = await TestAuction.create(server, seatMarket(1, 1));
    const { data } = await server.api.post(`${auction.path}/invitations`, {
      segment: 'fan',
      count: 1,
    });
    await sql('UPDATE auctions SET ended_at = $2 WHERE id = $1', id, endedDays && ago(endedDays));
    await sql(
      `INSERT INTO mails (auction_id, bidder_id, kind, about, status, subject, send_at)
       SELECT $1, $2, 'invitation', at, 'sent', $3, at FROM unnest($4::timestamptz[]) AS at`,
      ...[id, data[0].bidderId, name, sentDays.map(ago)],
    );
  }
  await pruneNow();
  const kept = ['ended lately', 'mailed lately', 'mailed lately', 'not ended'];
  expect(await column('SELECT subject FROM mails ORDER BY 1')).toEqual(kept);
});

test('the note that a bidder was online goes a week after they left', async () => {
  const times = [8, 6, -1].map(ago);
  const add =
    'INSERT INTO presences SELECT gen_random_uuid(), gen_random_uuid(), unnest($1::timestamptz[])';
  await sql(add, times);
  await pruneNow();
  const left = await column('SELECT until FROM presences ORDER BY 1');
  expect(left.map(Number)).toEqual(times.slice(1).map(Number));
});
