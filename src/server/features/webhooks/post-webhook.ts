import http from 'node:http';
import https from 'node:https';
import { lookupPublic, namesPrivateAddress, privateAddressReason } from './public-address.js';
import { retryAfterMs } from './retry-after.js';

export interface WebhookRequest {
  url: URL;
  headers: Record<string, string>;
  body: string;
  allowPrivate: boolean;
  timeoutMs: number;
}

export interface Attempt {
  delivered: boolean;
  /** For the delivery log. */
  result: string;
  /** The receiver wants no more. */
  isGone?: boolean;
  /** It wants to be left alone for so long. */
  retryAfterMs?: number;
}

/** One attempt. The reply's body is not read, and a redirect is not followed. */
export async function postWebhook({
  url,
  headers,
  body,
  allowPrivate,
  timeoutMs,
}: WebhookRequest): Promise<Attempt> {
  if (!allowPrivate && namesPrivateAddress(url)) {
    return { delivered: false, result: privateAddressReason(url.hostname) };
  }
  const signal = AbortSignal.timeout(timeoutMs);
  const request = (url.protocol === 'https:' ? https : http).request(url, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json', 'user-agent': 'Sibyl' },
    // A fresh connection each time, so that each one's address is checked.
    agent: false,
    lookup: allowPrivate ? undefined : lookupPublic,
    signal,
  });
  return new Promise((resolve) => {
    const fail = (result: string): void => resolve({ delivered: false, result });
    request.on('response', (response) => {
      const status = response.statusCode ?? 0;
      const note = status >= 300 && status < 400 ? ' (redirects are not followed)' : '';
      const delivered = status >= 200 && status < 300;
      resolve({
        delivered,
        result: `HTTP ${status}${note}`,
        isGone: status === 410 || undefined,
        retryAfterMs: delivered ? undefined : retryAfterMs(status, response.headers['retry-after']),
      });
      response.destroy();
    });
    request.on('error', (error: NodeJS.ErrnoException) =>
      fail(
        signal.aborted ? `No answer in ${timeoutMs / 1000} s` : error.message || String(error.code),
      ),
    );
    // A reply that switches protocols ends the request with neither of the events above.
    request.on('close', () => fail('The connection closed without an answer'));
    request.end(body);
  });
}
