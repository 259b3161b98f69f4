/** Mail that anyone may ask for, by a public form. It is rationed, so that it floods no inbox. */
import { randomUUID } from 'node:crypto';
import { sha256 } from '../../../sale/record/chain.js';
import type { OwedMail } from '../../live/mail/mails-owed.js';
import { queueMail } from '../../live/mail/mails-statement.js';
import type { Transaction } from '../../platform/database/prisma.service.js';

const [MOST_AN_HOUR, MOST_A_DAY] = [3, 10];

/** Many providers deliver a.b+tag@ to ab@, so those count as one inbox. */
function mailboxOf(email: string): string {
  const [local, domain] = email.split('@');
  return sha256(`${local.split('+')[0].replaceAll('.', '')}@${domain}`);
}

/** Over the ration it queues nothing, and the form is not told: that would show who is known here. */
export async function queueAskedMail(
  tx: Transaction,
  auctionId: string,
  email: string,
  mail: Pick<OwedMail, 'kind' | 'bidderId' | 'signUpId'>,
): Promise<void> {
  const mailbox = mailboxOf(email);
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${mailbox}, 0))`;
  const [{ hour, day }] = await tx.$queryRaw<{ hour: number; day: number }[]>`
    SELECT count(*) FILTER (WHERE send_at > now() - interval '1 hour')::int AS hour,
      count(*)::int AS day
    FROM mails WHERE mailbox = ${mailbox} AND send_at > now() - interval '1 day'`;
  if (hour >= MOST_AN_HOUR || day >= MOST_A_DAY) return;
  await queueMail(tx, auctionId, [{ ...mail, mailbox, about: randomUUID() }]);
}
