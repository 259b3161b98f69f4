import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { PrismaService } from '../../src/server/platform/database/prisma.service.js';
import { problemOf } from '../../src/server/platform/errors/problem.js';

test('every way of asking a database that is away is answered with "unavailable"', async () => {
  const gone = createServer().listen(0, '127.0.0.1');
  await once(gone, 'listening');
  const databaseUrl = `postgres://sibyl@127.0.0.1:${(gone.address() as AddressInfo).port}/sibyl`;
  await once(gone.close(), 'close');
  const prisma = new PrismaService({ databaseUrl, databasePoolSize: 4 } as any);
  const asks = [prisma.auction.count(), prisma.$queryRaw`SELECT 1`, prisma.pool.query('SELECT 1')];
  const codes = await Promise.all(
    asks.map((ask) => ask.then(String, (error) => problemOf(error).code)),
  );
  await prisma.onApplicationShutdown();
  expect(codes).toEqual(Array(3).fill('unavailable'));
});
