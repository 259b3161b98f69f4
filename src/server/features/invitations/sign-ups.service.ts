import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import type { AuctionStatus } from '../../../protocol/bidder.js';
import { requirePlace } from '../../../sale/commands/invitation-rules.js';
import { Refusal } from '../../../sale/refusal.js';
import { hasEnded } from '../../../sale/state/auction.js';
import { linkOf, noSuchLink, type Sale } from '../../../sale/state/sale.js';
import { linksInLastRound } from '../../live/dealing/later-rounds.js';
import { PresenceService } from '../../live/presence/presence.service.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { derivedToken, hashToken } from '../../platform/access/secret-token.js';
import type { Auction, JoinLink, SignUp } from '../../platform/database/generated/client.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { Problem } from '../../platform/errors/problem.js';
import { RateLimited } from '../../platform/http/rate-limit.js';
import { JobsService } from '../../platform/jobs/jobs.service.js';
import { Settings } from '../../platform/settings/settings.js';
import { tallyOf } from '../auctions/auction-view.js';
import { queueAskedMail } from './asked-mail.js';
import { anonymousInvitee, inviteeWith, newInvitee, type NewInvitee } from './invitee.js';
import type { JoinLinkPreviewDto, RedeemJoinLinkDto } from './join-link.dto.js';

const FORGET_JOB = 'forget-sign-up';
const HOUR_MS = 3_600_000;
export const SIGN_UP_DAYS = 3;
/** In an hour, a link takes this many sign-ups beyond twice its places. */
const SPARE_SIGN_UPS = 100;

type Link = JoinLink & { auction: Auction };
type Who = Pick<SignUp, 'name' | 'email'>;

/** How the public takes a place on a join link. */
@Injectable()
export class SignUpsService implements OnModuleInit {
  constructor(
    private readonly prisma: PrismaService,
    private readonly sales: RunningSales,
    private readonly presence: PresenceService,
    private readonly jobs: JobsService,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    this.jobs.register(FORGET_JOB, ({ id }: { id: string }) =>
      this.prisma.signUp.deleteMany({ where: { id } }),
    );
  }

  async preview(token: string): Promise<JoinLinkPreviewDto> {
    const links = await this.linksWith(token);
    const [{ auction, asksWho }] = links;
    return {
      auctionId: auction.id,
      name: auction.name,
      status: auction.status as AuctionStatus,
      placesLeft: links.reduce((sum, { cap, used }) => sum + cap - used, 0),
      asksWho,
      confirmsByMail: this.settings.mail !== undefined,
      isJoinable: !hasEnded(auction) && !tallyOf(auction).isComplete,
    };
  }

  /** Gives the invitation's token, or nothing if the address must be confirmed first. */
  async signUp(request: RedeemJoinLinkDto): Promise<string | undefined> {
    const [link, ...others] = await this.linksWith(request.token);
    // Someone else may take a segment's last place first.
    return others.reduce(
      (attempt, other) =>
        attempt.catch((error: unknown) => {
          if (!(error instanceof Refusal && error.code === 'limit_reached')) throw error;
          return this.signUpOn(other, request);
        }),
      this.signUpOn(link, request),
    );
  }

  private async signUpOn(link: Link, request: RedeemJoinLinkDto): Promise<string | undefined> {
    const { token, name, email, retryKey } = request;
    if (link.asksWho && !name?.trim()) throw new InputError('name', 'is missing');
    if (link.asksWho && !email) throw new InputError('email', 'is missing');
    if (!email) return this.admitUnknown(link, anonymousInvitee(token, retryKey, name));
    const who = { name: name ?? null, email };
    if (!this.settings.mail) return this.admitOnTrust(link, token, who);
    await this.askToConfirm(link, who);
  }

  /** The token that was mailed becomes a link to the invitation, so opening it again leads there. */
  async confirm(token: string): Promise<void> {
    const where = { tokenHash: hashToken(token) };
    const include = {
      signUp: { include: { link: true } },
      bidder: { select: { tokenHash: true } },
    };
    const spare = await this.prisma.spareToken.findUnique({ where, include });
    if (spare?.bidder && spare.bidder.tokenHash === spare.invitationHash) return;
    if (!spare?.signUp) {
      throw new Problem('not_found', 'This link has run out. Sign up again for a new one.');
    }
    const { id: signUpId, link, name, email } = spare.signUp;
    await this.sales.of(link.auctionId).submit<{ id: string; tokenHash: string | null }>({
      async transact(step, tx) {
        const known = await holderOf(tx, link, email);
        if (known && !known.tokenHash) throw revoked();
        if (known) return known;
        const invitee = newInvitee({ name, email });
        step.run({ type: 'use-link', link: link.id, invitee });
        return invitee;
      },
      async follow({ id: bidderId, tokenHash: invitationHash }, tx) {
        const [where, data] = [{ signUpId }, { signUpId: null, bidderId }];
        await tx.spareToken.updateMany({ where, data: { ...data, invitationHash } });
        await tx.mail.updateMany({ where, data });
      },
    });
  }

  /** For the three latest auctions of this address. It says nothing of whether there are any. */
  async mailLostLinks(email: string): Promise<void> {
    const bidders = await this.prisma.bidder.findMany({
      where: { email, tokenHash: { not: null } },
      select: { id: true, auctionId: true },
      orderBy: { createdAt: 'desc' },
      take: 3,
    });
    for (const { id: bidderId, auctionId } of bidders) {
      await this.prisma.$transaction((tx) =>
        queueAskedMail(tx, auctionId, email, { kind: 'lost-link', bidderId }),
      );
    }
  }

  /** A repeated request names the same bidder, and takes no second place. */
  private async admitUnknown(link: Link, invitee: NewInvitee): Promise<string> {
    const { id, tokenHash } = invitee;
    const earlier = await this.prisma.bidder.findUnique({ where: { id } });
    // They took their place in an earlier round, and their token leads on from there.
    if (earlier && earlier.auctionId !== link.auctionId) return invitee.token;
    // Anyone may ask, so a link that is used up is refused without holding up the auction.
    if (!earlier) requirePlaceOn(link);
    await this.sales.of(link.auctionId).submit({
      bidderIds: [id],
      act(step) {
        requireSame(step.sale, link);
        const known = step.sale.bidders.get(id);
        if (!known) step.run({ type: 'use-link', link: link.id, invitee });
        else if (known.tokenHash !== tokenHash) throw revoked();
      },
    });
    return invitee.token;
  }

  /**
   * With no mail, nothing proves that an address is the caller's. So a repeated request gets the
   * same token only until that is first used. It is made from the join link's, which is not stored.
   */
  private async admitOnTrust(link: Link, linkToken: string, who: Who): Promise<string> {
    const tokenOf = ({ id }: SignUp): string => derivedToken(linkToken, id);
    const again = async (tx: Transaction): Promise<string | undefined> => {
      const known = await holderOf(tx, link, who.email);
      if (!known) return;
      const earlier = await tx.signUp.findFirst({ where: { linkId: link.id, ...who } });
      const token = earlier && tokenOf(earlier);
      const isUsed = (await this.presence.online([known.id], tx)).has(known.id);
      if (token && !isUsed && hashToken(token) === known.tokenHash) return token;
      const advice = 'Open the link that you were given, or ask the seller for it.';
      throw new Problem('conflict', `This address has a place already. ${advice}`, 'email');
    };
    const repeated = await again(this.prisma);
    if (repeated) return repeated;
    requirePlaceOn(link);
    return this.sales.of(link.auctionId).submit({
      transact: async (step, tx) => {
        requireSame(step.sale, link);
        const raced = await again(tx);
        if (raced) return raced;
        const invitee = inviteeWith(tokenOf(await this.keep(tx, link, who)), who);
        step.run({ type: 'use-link', link: link.id, invitee });
        return invitee.token;
      },
    });
  }

  /** An address that has a place is sent its link. While there are places, the reply does not show that. */
  private async askToConfirm(link: Link, who: Who): Promise<void> {
    const { auctionId, id: linkId, cap } = link;
    const createdAt = { gt: new Date(Date.now() - HOUR_MS) };
    const lately = await this.prisma.signUp.count({ where: { linkId, createdAt } });
    if (lately >= 2 * cap + SPARE_SIGN_UPS) {
      throw new RateLimited('sign-ups on this link', HOUR_MS / 1000);
    }
    await this.prisma.$transaction(async (tx) => {
      const known = await holderOf(tx, link, who.email);
      if (known?.tokenHash) {
        await queueAskedMail(tx, auctionId, who.email, { kind: 'lost-link', bidderId: known.id });
      }
      if (known) return;
      requirePlaceOn(link);
      const { id: signUpId } = await this.keep(tx, link, who);
      await queueAskedMail(tx, auctionId, who.email, { kind: 'confirm-address', signUpId });
    });
  }

  private async keep(tx: Transaction, { id: linkId }: Link, who: Who): Promise<SignUp> {
    await tx.signUp.createMany({
      data: { id: randomUUID(), linkId, ...who },
      skipDuplicates: true,
    });
    await tx.signUp.updateMany({ where: { linkId, email: who.email }, data: who });
    const signUp = await tx.signUp.findFirstOrThrow({ where: { linkId, email: who.email } });
    const runAt = new Date(Date.now() + SIGN_UP_DAYS * 24 * HOUR_MS);
    await this.jobs.enqueue(FORGET_JOB, { id: signUp.id }, { tx, runAt, key: signUp.id });
    return signUp;
  }

  /** There is one, unless it is a class's link. */
  private async linksWith(token: string): Promise<Link[]> {
    const where = { tokenHash: hashToken(token) };
    const own = await this.prisma.joinLink.findUnique({ where, include: { auction: true } });
    if (!own) throw noSuchLink();
    const links = own.auction.assignValues ? await linksInLastRound(this.prisma, own) : [own];
    if (links.length === 0) throw noSuchLink();
    return links;
  }
}

const revoked = (): Problem => new Problem('forbidden', 'This invitation was revoked.');

const holderOf = (
  tx: Transaction,
  { auctionId }: JoinLink,
  email: string,
): Promise<{ id: string; tokenHash: string | null } | null> =>
  tx.bidder.findFirst({ where: { auctionId, email }, select: { id: true, tokenHash: true } });

function requirePlaceOn({ auction, ...link }: Link): void {
  requirePlace(link, { status: auction.status, tally: tallyOf(auction) });
}

/** The link may have been replaced since it was looked up. */
function requireSame(sale: Sale, { id, tokenHash }: JoinLink): void {
  if (linkOf(sale, id).tokenHash !== tokenHash) throw noSuchLink();
}
