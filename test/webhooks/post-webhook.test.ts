import { postWebhook } from '../../src/server/features/webhooks/post-webhook.js';
import { type Receiver, startReceiver, withStatus } from './receiver.js';

let receiver: Receiver;
beforeEach(async () => {
  receiver = await startReceiver();
});
afterEach(() => receiver.close());

const post = ({ host = '127.0.0.1', allowPrivate = true, timeoutMs = 60_000 } = {}) =>
  postWebhook({
    url: new URL(`http://${host}:${receiver.port}/hook`),
    headers: {},
    body: '{"name":"Zoë"}',
    allowPrivate,
    timeoutMs,
  });

describe('one attempt at a delivery', () => {
  it('reaches a private address when the operator allows that', async () => {
    expect(await post()).toEqual({ delivered: true, result: 'HTTP 204' });
    expect(receiver.requests).toMatchObject([
      { body: '{"name":"Zoë"}', headers: { 'content-type': 'application/json' } },
    ]);
  });

  it.each(['127.0.0.1', 'localhost'])('otherwise opens no connection to %s', async (host) => {
    expect(await post({ host, allowPrivate: false })).toEqual({
      delivered: false,
      result: expect.stringContaining(`${host} is a private address`),
    });
    expect(receiver.connections).toBe(0);
  });

  it('does not follow a redirect', async () => {
    receiver.answer = withStatus(307, { location: '/elsewhere' });
    expect(await post()).toEqual({
      delivered: false,
      result: 'HTTP 307 (redirects are not followed)',
    });
    expect(receiver.requests.map(({ path }) => path)).toEqual(['/hook']);
  });

  it('gives up on a receiver that never answers', async () => {
    receiver.answer = () => {};
    expect(await post({ timeoutMs: 100 })).toEqual({
      delivered: false,
      result: 'No answer in 0.1 s',
    });
  });

  it('does not wait for the end of a reply', async () => {
    receiver.answer = (response) => response.writeHead(200).write('and so on');
    expect(await post()).toEqual({ delivered: true, result: 'HTTP 200' });
  });

  it('fails when the receiver hangs up', async () => {
    receiver.answer = (response) => response.destroy();
    expect(await post()).toEqual({ delivered: false, result: 'socket hang up' });
  });
});
