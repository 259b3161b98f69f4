import { Injectable } from '@nestjs/common';
import { hasEnded } from '../../../sale/state/auction.js';
import type { HowToPay, Order } from '../../../sale/state/order.js';
import { orderOf } from '../../live/broadcast/bidder-view.js';
import type { MailKind } from '../../live/mail/mails-owed.js';
import { hashToken, newToken } from '../../platform/access/secret-token.js';
import type { Bidder, Mail } from '../../platform/database/generated/client.js';
import { PrismaService } from '../../platform/database/prisma.service.js';
import { detailsOf } from '../auctions/auction-view.js';
import { AuctionsService } from '../auctions/auctions.service.js';
import { confirmationUrl, invitationUrl } from '../invitations/invitee.js';
import { letterOf, type Facts, type Letter } from './letters.js';

export interface Draft {
  /** Null once the bidder has no address. */
  to: { name: string; address: string } | null;
  subject: string;
  /** Why it is no longer worth sending, if it is not. */
  staleness?: string;
  /** Each call makes a link of its own, of which only the hash is stored. */
  write(baseUrl: string): Promise<Letter>;
}

const ABOUT_AN_ORDER: MailKind[] = [
  'receipt',
  'payment-reminder',
  'payment-overdue',
  'order-cancelled',
];

/** Turns a mail's row into its words, from how things stand now. */
@Injectable()
export class DraftingService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly auctions: AuctionsService,
  ) {}

  async draft(mail: Mail): Promise<Draft> {
    const { bidderId, signUpId } = mail;
    const kind = mail.kind as MailKind;
    const bidder = bidderId
      ? await this.prisma.bidder.findUnique({ where: { id: bidderId } })
      : null;
    const signUp = signUpId
      ? await this.prisma.signUp.findUnique({ where: { id: signUpId } })
      : null;
    const facts = await this.factsOf(mail, bidder);
    const address = bidder?.email ?? signUp?.email;
    const opens = bidder ? { bidderId, invitationHash: bidder.tokenHash } : { signUpId };
    return {
      // The name on a sign-up is a stranger's word, so it is not sent to the address.
      to: address ? { name: bidder?.name ?? '', address } : null,
      subject: letterOf(kind, facts, '').subject,
      staleness: address ? stalenessOf(kind, facts, bidder) : 'The bidder has no address.',
      write: async (baseUrl) => {
        const token = newToken();
        await this.prisma.spareToken.create({ data: { tokenHash: hashToken(token), ...opens } });
        return letterOf(kind, facts, (bidder ? invitationUrl : confirmationUrl)(baseUrl, token));
      },
    };
  }

  private async factsOf({ auctionId, kind, about }: Mail, bidder: Bidder | null): Promise<Facts> {
    const { auction, market } = await this.auctions.find(auctionId);
    const { catalogue } = market;
    const storefront = await this.prisma.storefront.findUnique({ where: { auctionId } });
    const facts: Facts = {
      auction: detailsOf(auction, market),
      catalogue,
      name: bidder?.name ?? null,
      sellerName: storefront?.name ?? null,
    };
    if (ABOUT_AN_ORDER.includes(kind as MailKind)) {
      const row = await this.prisma.order.findUniqueOrThrow({ where: { id: about.split(' ')[0] } });
      const order = { ...row, price: Number(row.price), dueAt: row.dueAt?.getTime() ?? null };
      const shown = orderOf(
        catalogue,
        order as Omit<Order, 'settledAt'>,
        auction.howToPay as HowToPay | null,
      );
      facts.order = { ...shown, reason: row.reason };
    }
    if (kind === 'your-turn') {
      const offer = await this.prisma.offer.findFirst({ where: { id: about, allocation: null } });
      const end = offer && Math.min(+offer.expiresAt, +(auction.closesAt ?? Infinity));
      if (end) facts.turnEndsAt = new Date(end).toISOString();
    }
    return facts;
  }
}

function stalenessOf(kind: MailKind, facts: Facts, bidder: Bidder | null): string | undefined {
  const { auction, order, turnEndsAt } = facts;
  if (kind === 'payment-reminder' && order?.payment !== 'due') return 'The order is no longer due.';
  if (order) return;
  if (bidder?.tokenHash === null) return 'The invitation has been revoked.';
  if (kind === 'lost-link') return;
  if (hasEnded(auction)) return 'The auction has ended.';
  if (kind === 'your-turn' && !turnEndsAt) return 'The turn is over.';
  if (kind === 'turn-near' && bidder?.status !== 'queued')
    return 'The bidder is no longer waiting.';
  const isSoldOut = auction.unitsSold === auction.unitsInStock;
  if (kind === 'back-in-stock' && isSoldOut) return 'It has sold out again.';
}
