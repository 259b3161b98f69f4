import type { ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Access } from '../../src/server/platform/access/access.decorator.js';
import { AccessGuard } from '../../src/server/platform/access/access.guard.js';

class Handlers {
  unruled() {}
  @Access('bidder') forBidders() {}
  @Access('viewer') forViewers() {}
}

const owner = { identify: async () => ({ role: 'owner' }) };
const guard = new AccessGuard(
  new Reflector(),
  {} as never,
  {} as never,
  owner as never,
  owner as never,
);

test.each([
  ['http', 'unruled', false],
  ['ws', 'unruled', false],
  ['http', 'forBidders', false],
  ['ws', 'forViewers', false],
  ['http', 'forViewers', true],
  ['ws', 'forBidders', true],
] as const)(
  'over %s, a handler that is %s lets even an owner in: %s',
  async (type, name, isLetIn) => {
    const context = {
      getType: () => type,
      getClass: () => Handlers,
      getHandler: () => Handlers.prototype[name],
      switchToHttp: () => ({ getRequest: () => ({ headers: { authorization: 'Bearer owner' } }) }),
    };
    expect(await guard.canActivate(context as unknown as ExecutionContext)).toBe(isLetIn);
  },
);
