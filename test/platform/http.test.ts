import { startServer, type TestServer } from '../support/server.js';

let server: TestServer;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.kill());

test('a new server is ready on an empty database', async () => {
  expect(await server.api.as().get('/healthz')).toEqual({ status: 'ok' });
});
