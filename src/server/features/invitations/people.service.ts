import { Injectable } from '@nestjs/common';
import { hasEnded } from '../../../sale/state/auction.js';
import { bidderOf } from '../../../sale/state/sale.js';
import { queueMail } from '../../live/mail/mails-statement.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { SaleStore } from '../../live/storage/sale-store.service.js';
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
    private readonly store: SaleStore,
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
        const { order } = bidderOf(step.sale, bidder);
        if (!email || order?.payment !== 'due') return;
        const about = `${order.id} ${step.sale.auction.seq}`;
        await queueMail(tx, auctionId, [{ kind: 'receipt', about, bidderId: bidder }]);
      },
    });
  }

  /** Their turns and orders stay, and so does their link. Copies go first, as they are found by these details. */
  async erase(auctionId: string, id: string, by: string): Promise<void> {
    const person = await this.prisma.bidder.findFirst({ where: { id, auctionId } });
    if (person) {
      const { email, name } = person;
      const playerId = person.playerId ?? id;
      const alike = email ? [{ email }] : name ? [{ email, name }] : [];
      // In another round they may have had another name.
      const OR = [...alike, { id: playerId }, { playerId }];
      const where = { auctionId: { in: await this.relativesOf(auctionId) }, OR };
      for (const copy of await this.prisma.bidder.findMany({ where })) {
        await this.eraseOne(copy.auctionId, copy.id, by);
      }
    }
    await this.eraseOne(auctionId, id, by);
  }

  /** To everyone who has an address and has not been sent an invitation. */
  async mailAll(auctionId: string): Promise<number> {
    await this.auctions.find(auctionId);
    // This locks many bidders, as a step may, so the two must take turns.
    return this.store.locked(auctionId, async (tx) => {
      const people = await tx.bidder.findMany({
        where: { auctionId, email: { not: null }, tokenHash: { not: null }, joins: 0 },
        select: { id: true, email: true },
      });
      return mailInvitations(tx, auctionId, people);
    });
  }

  /** Again if need be, but once in a minute. */
  async mailOne(auctionId: string, id: string): Promise<number> {
    const bidder = await this.prisma.bidder.findFirst({ where: { id, auctionId } });
    if (!bidder) throw new Problem('not_found', 'This auction has no such bidder.');
    if (!bidder.email) throw new Problem('conflict', 'This bidder has no email address.');
    if (!bidder.tokenHash) throw new Problem('conflict', 'This invitation has been revoked.');
    const { auction } = await this.auctions.find(auctionId);
    const kind = hasEnded(auction) ? 'lost-link' : 'invitation';
    const sent = await this.prisma.mail.findMany({ where: { bidderId: id, kind } });
    const isFirst = !sent.some(({ about }) => about === 'first');
    if (!isFirst && sent.some(({ sendAt }) => Date.now() - +sendAt < MINUTE_MS)) return 0;
    const about = isFirst ? 'first' : `again ${sent.length}`;
    return queueMail(this.prisma, auctionId, [{ kind, about, bidderId: id }]);
  }

  private async eraseOne(auctionId: string, bidder: string, by: string): Promise<void> {
    await this.sales.of(auctionId).submit({
      bidderIds: [bidder],
      async transact(step, tx) {
        await forgetSignUps(tx, auctionId, bidderOf(step.sale, bidder).email);
        step.run({ type: 'erase', by, bidder });
      },
      async follow(_, tx) {
        await tx.order.updateMany({ where: { bidderId: bidder }, data: { reason: null } });
        await tx.mail.deleteMany({ where: { bidderId: bidder } });
        await eraseFromWebhooks(tx, bidder);
      },
    });
  }

  /** The auctions that this one follows, and that follow it, however far. */
  private async relativesOf(auctionId: string): Promise<string[]> {
    const rows = await this.prisma.$queryRaw<{ id: string }[]>`
      WITH RECURSIVE family AS (
        SELECT id, coalesce(follows_id, first_round_id) AS parent FROM auctions WHERE id = ${auctionId}::uuid
        UNION
        SELECT a.id, coalesce(a.follows_id, a.first_round_id) FROM auctions a, family f
        WHERE a.id = f.parent OR f.id IN (a.follows_id, a.first_round_id)
      )
      SELECT id FROM family WHERE id <> ${auctionId}::uuid`;
    return rows.map(({ id }) => id);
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
