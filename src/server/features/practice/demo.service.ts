import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { AuctionsService } from '../auctions/auctions.service.js';
import { InvitationsService } from '../invitations/invitations.service.js';
import { hashToken } from '../../platform/access/secret-token.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { Settings } from '../../platform/settings/settings.js';
import { StorefrontsService } from '../storefront/storefronts.service.js';
import { DEMO_MARKET, VISITOR_SEGMENT } from './demo-market.js';
import { demoStorefront } from './demo-storefront.js';
import { SimulatedBiddersService } from './simulated-bidders.service.js';

/** Who the audit log says did it. */
const BY = 'demo';
const DEMOS_KEPT = 10;
const RIVALS_AHEAD = 3;
/** Those ahead leave the visitor time to read their values. Those behind only delay the result. */
const THINK_SECONDS = { ahead: 2, behind: 0.5 };
const TURN_SECONDS = 300;

/** `serve --demo`. Each visit gets an auction of its own, so it is never too late to come. */
@Injectable()
export class DemoService implements OnApplicationBootstrap {
  private lastStart: Promise<unknown> = Promise.resolve();
  private starting = 0;

  constructor(
    private readonly settings: Settings,
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly invitations: InvitationsService,
    private readonly rivals: SimulatedBiddersService,
    private readonly storefronts: StorefrontsService,
  ) {}

  /** The rivals of an unfinished demo ended with the process that ran them. */
  async onApplicationBootstrap(): Promise<void> {
    if (!this.settings.demo) return;
    for (const { id, status } of await this.demos()) {
      if (status === 'open') await this.auctions.command(id, 'close', BY);
    }
  }

  /** Opens an auction with the visitor in its queue, and gives the visitor's token. */
  start(): Promise<string> {
    if (!this.settings.demo) {
      throw new Problem('not_found', 'This server has no demo. Start it with --demo to get one.');
    }
    // Anyone may ask, so few may wait, and they are served one at a time.
    if (this.starting >= DEMOS_KEPT) {
      throw new Problem('rate_limited', 'Many demos are starting. Try again in a moment.');
    }
    this.starting++;
    const started = this.lastStart.then(() => this.replaceOldest()).finally(() => this.starting--);
    this.lastStart = started.catch(() => undefined);
    return started;
  }

  private async replaceOldest(): Promise<string> {
    for (const { id } of (await this.demos()).slice(DEMOS_KEPT - 1)) {
      await this.auctions.deletePractice(id);
    }
    const request = {
      market: DEMO_MARKET,
      turnSeconds: TURN_SECONDS,
      practice: true,
      assignValues: true,
    };
    const auction = await this.auctions.create(request, BY);
    await this.storefronts.furnish(auction.id, await demoStorefront());
    const counts = auction.segments.map(({ id, count }) => count - Number(id === VISITOR_SEGMENT));
    const rivals = await this.rivals.invite(auction, counts, BY);
    const invitation = { segment: VISITOR_SEGMENT, names: ['Visitor'] };
    const [{ token }] = (await this.invitations.invite(auction.id, invitation, BY, '')).data;
    const guestHash = hashToken(token);
    await this.prisma.auction.update({ where: { id: auction.id }, data: { guestHash } });

    await this.rivals.enqueue(rivals.slice(0, RIVALS_AHEAD), THINK_SECONDS.ahead);
    const visitor = this.rivals.connect(token);
    await visitor.join().finally(() => visitor.close());
    await this.rivals.enqueue(rivals.slice(RIVALS_AHEAD), THINK_SECONDS.behind);
    await this.auctions.command(auction.id, 'open', BY);
    return token;
  }

  /** Newest first. One that an admin has run again is theirs to keep. */
  private demos(): Promise<{ id: string; status: string }[]> {
    return this.prisma.auction.findMany({
      where: { practice: true, name: DEMO_MARKET.name, round: 1, laterRounds: { none: {} } },
      select: { id: true, status: true },
      orderBy: { createdAt: 'desc' },
    });
  }
}
