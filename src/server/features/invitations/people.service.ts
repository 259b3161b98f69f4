import { Injectable } from '@nestjs/common';
import { bidderOf } from '../../../sale/state/sale.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { PERSONAL_KEYS } from '../../live/webhooks/events.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import { mailInvitations } from './invitations.service.js';
import type { PersonDto } from './person.dto.js';

const MINUTE_MS = 60_000;

/** A bidder's name and address: correcting them, writing to them, and erasing them. */
@Injectable()
export class PeopleService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
    private readonly sales: RunningSales,
  ) {}

  async amend(
    auctionId: string,
    bidder: string,
    { name, email }: PersonDto,
    by: string,
  ): Promise<void> {
    await this.sales.of(auctionId).submit({
      bidderIds: [bidder],
      async transact(step, tx) {
        const before = bidderOf(step.sale, bidder).email;
        const isMoved = email !== undefined && email !== before;
        if (isMoved && email && (await tx.bidder.count({ where: { auctionId, email } }))) {
          throw new Problem(
            'conflict',
            `${email} has another invitation to this auction.`,
            'email',
          );
        }
        step.run({ type: 'amend', by, bidder, name, email });
        if (!isMoved) return;
        // Whoever has the old address may not be this bidder.
        await tx.spareToken.deleteMany({ where: { bidderId: bidder } });
        await tx.mail.updateMany({
          where: { bidderId: bidder, kind: 'invitation', about: 'first' },
          data: { about: `before ${step.sale.auction.seq}` },
        });
        await forgetSignUps(tx, auctionId, before);
      },
    });
  }

  /** Their turns and orders stay, and so does their link. */
  async erase(auctionId: string, bidder: string, by: string): Promise<void> {
    await this.sales.of(auctionId).submit({
      bidderIds: [bidder],
      async transact(step, tx) {
        await forgetSignUps(tx, auctionId, bidderOf(step.sale, bidder).email);
        step.run({ type: 'erase', by, bidder });
        await tx.order.updateMany({ where: { bidderId: bidder }, data: { reason: null } });
        await tx.mail.deleteMany({ where: { bidderId: bidder } });
        await eraseFromWebhooks(tx, bidder);
      },
    });
  }

  /** To everyone who has an address and has not been sent an invitation. */
  async mailAll(auctionId: string): Promise<number> {
    await this.auctions.find(auctionId);
    const people = await this.prisma.bidder.findMany({
      where: { auctionId, email: { not: null }, tokenHash: { not: null }, joins: 0 },
      select: { id: true, email: true },
    });
    return mailInvitations(this.prisma, auctionId, people);
  }

  /** Again if need be, but once in a minute. */
  async mailOne(auctionId: string, id: string): Promise<number> {
    const bidder = await this.prisma.bidder.findFirst({ where: { id, auctionId } });
    if (!bidder) throw new Problem('not_found', 'This auction has no such bidder.');
    if (!bidder.email) throw new Problem('conflict', 'This bidder has no email address.');
    if (!bidder.tokenHash) throw new Problem('conflict', 'This invitation has been revoked.');
    const sent = await this.prisma.mail.findMany({ where: { bidderId: id, kind: 'invitation' } });
    if (!sent.some(({ about }) => about === 'first')) {
      return mailInvitations(this.prisma, auctionId, [bidder]);
    }
    if (sent.some(({ sendAt }) => Date.now() - sendAt.getTime() < MINUTE_MS)) return 0;
    return mailInvitations(this.prisma, auctionId, [bidder], `again ${sent.length}`);
  }
}

async function forgetSignUps(
  tx: Transaction,
  auctionId: string,
  email: string | null,
): Promise<void> {
  if (email) await tx.signUp.deleteMany({ where: { email, link: { auctionId } } });
}

async function eraseFromWebhooks(tx: Transaction, bidderId: string): Promise<void> {
  const where = { body: { contains: `"bidderId":"${bidderId}"` } };
  for (const { id, body } of await tx.webhookDelivery.findMany({ where })) {
    const event = JSON.parse(body) as { data: Record<string, unknown> };
    for (const key of PERSONAL_KEYS) if (key in event.data) event.data[key] = null;
    await tx.webhookDelivery.update({ where: { id }, data: { body: JSON.stringify(event) } });
  }
}
