import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { Settings } from '../settings/settings.js';
import { spend } from './rate-limit.js';

/** Limits the API requests and socket handshakes of each address. It guards this server alone. */
@Injectable()
export class RequestLimit {
  private readonly limiter: RateLimiterMemory;

  constructor(private readonly settings: Settings) {
    this.limiter = new RateLimiterMemory({ points: settings.requestsPerMinute, duration: 60 });
  }

  count(request: IncomingMessage): Promise<void> {
    return spend(this.limiter, this.addressOf(request), 'requests');
  }

  /** As Express's `ip`, which a handshake lacks. Each proxy adds its caller to the header's end. */
  private addressOf({ headers, socket }: IncomingMessage): string {
    const forwarded = String(headers['x-forwarded-for'] ?? '').match(/[^\s,]+/g) ?? [];
    const hops = [...forwarded, socket.remoteAddress ?? ''];
    return hops[Math.max(0, hops.length - 1 - this.settings.trustProxy)];
  }
}
