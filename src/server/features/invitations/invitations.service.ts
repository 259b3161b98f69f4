import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import { bidderOf } from '../../../sale/state/sale.js';
import { requireLastRound } from '../../live/dealing/later-rounds.js';
import { queueMail } from '../../live/mail/mails-statement.js';
import { RunningSales } from '../../live/running/running-sales.service.js';
import { hashToken, newToken } from '../../platform/access/secret-token.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import type { InviteDto, IssuedInvitationDto, IssuedInvitationsDto } from './invitation.dto.js';
import { invitationUrl, newInvitee, type NewInvitee } from './invitee.js';
import type { PersonDto } from './person.dto.js';

/** With `invitationHash`, this person is invited already, and the token is a spare. */
type Guest = NewInvitee & { invitationHash?: string };

/** Issues links, and takes them back. */
@Injectable()
export class InvitationsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly sales: RunningSales,
  ) {}

  async invite(
    auctionId: string,
    request: InviteDto,
    by: string,
    baseUrl: string,
  ): Promise<IssuedInvitationsDto> {
    const { segment, send } = request;
    const people = peopleIn(request).map(newInvitee);
    const guests = await this.sales.of(auctionId).submit<Guest[]>({
      async transact(step, tx) {
        const guests = await recognised(tx, auctionId, segment, people);
        const invitees = guests.filter(({ invitationHash }) => !invitationHash);
        const count = invitees.length;
        if (count > 0) step.run({ type: 'invite', by, segment, count, invitees });
        return guests;
      },
      async follow(guests, tx) {
        const spares = guests.flatMap(({ id: bidderId, token, invitationHash }) =>
          invitationHash ? { bidderId, invitationHash, tokenHash: hashToken(token) } : [],
        );
        if (spares.length > 0) await tx.spareToken.createMany({ data: spares });
        if (send) await mailInvitations(tx, auctionId, guests);
      },
    });
    return {
      data: guests.map(({ id: bidderId, name, email, token, invitationHash }) => ({
        bidderId,
        segment,
        name,
        email,
        isNew: !invitationHash,
        token,
        url: invitationUrl(baseUrl, token),
      })),
    };
  }

  /** Only a hash of the old link is stored, so a lost one is replaced. Every old one stops working. */
  async reissue(
    id: string,
    bidderId: string,
    by: string,
    baseUrl: string,
  ): Promise<IssuedInvitationDto> {
    await requireLastRound(this.prisma, id);
    const token = newToken();
    const tokenHash = hashToken(token);
    const sale = await this.sales.of(id).run({ type: 'reissue', by, bidder: bidderId, tokenHash });
    const { segment, name, email } = bidderOf(sale, bidderId);
    const url = invitationUrl(baseUrl, token);
    return { bidderId, segment, name, email, isNew: false, token, url };
  }

  async revoke(auctionId: string, bidderId: string, by: string): Promise<void> {
    await this.sales.of(auctionId).run({ type: 'revoke', by, bidder: bidderId });
  }

  async readmit(auctionId: string, bidderId: string, by: string): Promise<void> {
    await this.sales.of(auctionId).run({ type: 'readmit', by, bidder: bidderId });
  }
}

/** To those who have an address, and have not had this mail. It gives how many that is. */
export function mailInvitations(
  tx: Transaction,
  auctionId: string,
  people: { id: string; email: string | null }[],
): Promise<number> {
  const mails = people.flatMap(({ id: bidderId, email }) =>
    email ? { kind: 'invitation' as const, about: 'first', bidderId } : [],
  );
  return queueMail(tx, auctionId, mails);
}

function peopleIn({ count, names, people }: InviteDto): PersonDto[] {
  if (names && people) throw new InputError('people', 'cannot be given beside `names`');
  const listed = people ?? names?.map((name): PersonDto => ({ name }));
  if (!listed) return Array<PersonDto>(count ?? 1).fill({});
  if ((count ?? listed.length) !== listed.length) {
    throw new InputError('count', `is ${count}, but there are ${listed.length} names`);
  }
  const places = new Map<string, number>();
  listed.forEach(({ name, email }, at) => {
    if (!name && !email) throw new InputError(`people[${at}]`, 'needs a name or an address');
    if (!email) return;
    if (places.has(email)) {
      throw new InputError(
        `people[${at}].email`,
        `${email} is also that of people[${places.get(email)}]`,
      );
    }
    places.set(email, at);
  });
  return listed;
}

/** The same people, with the invitations that some of their addresses hold already. */
async function recognised(
  tx: Transaction,
  auctionId: string,
  segment: string,
  people: NewInvitee[],
): Promise<Guest[]> {
  const addresses = people.flatMap(({ email }) => email ?? []);
  if (addresses.length === 0) return people;
  const rows = await tx.bidder.findMany({
    where: { auctionId, email: { in: addresses } },
    select: { id: true, name: true, email: true, segment: true, tokenHash: true },
  });
  const known = new Map(rows.map((row) => [row.email, row]));
  return people.map((person, at) => {
    const row = known.get(person.email);
    if (!row) return person;
    const refuse = (reason: string): Error =>
      new InputError(`people[${at}].email`, `${row.email} ${reason}`);
    if (!row.tokenHash)
      throw refuse('has a revoked invitation; erase its details to invite it anew');
    if (row.segment !== segment) throw refuse(`is invited already, as "${row.segment}"`);
    return { ...person, id: row.id, name: row.name, invitationHash: row.tokenHash };
  });
}
