/** The words of each mail. They are plain text, so nothing that a user wrote can be markup. */
import type { Catalogue } from '../../../engine/market/catalogue.js';
import type { OrderState } from '../../../protocol/bidder.js';
import type { MailKind } from '../../live/mail/mails-owed.js';
import type { AuctionDto } from '../auctions/auction.dto.js';
import { SIGN_UP_DAYS } from '../invitations/sign-ups.service.js';

/** All that a mail may tell of, as it stands when the mail is written. */
export interface Facts {
  auction: AuctionDto;
  catalogue: Catalogue;
  name: string | null;
  sellerName: string | null;
  /** For a mail about an order. */
  order?: OrderState & { reason: string | null };
  /** For a mail about a turn, while that lasts. */
  turnEndsAt?: string;
}

export interface Letter {
  subject: string;
  text: string;
}

type Paragraphs = (string | false | null | undefined)[];
type Wording = (facts: Facts, link: string) => [subject: string, ...Paragraphs];

const MOST_ITEMS_NAMED = 10;

const HOW_IT_RUNS = {
  queue: 'Join the queue. When your turn comes you see the prices, and may buy.',
  draw: 'Join before the sale opens. The order of turns is drawn then, and nobody can join later.',
  'walk-in': 'Come when it suits you, see the prices, and buy while stock lasts.',
};

const WORDINGS: Record<MailKind, Wording> = {
  'confirm-address': (_, link) => [
    'Confirm your address',
    `To take your place in this sale, open this link within ${SIGN_UP_DAYS} days:\n${link}`,
    'If you did not ask for a place, do nothing.',
  ],
  invitation: (facts, link) => {
    const { format, status, opensAt, closesAt } = facts.auction;
    return [
      'Your invitation',
      `You are invited to this sale. ${HOW_IT_RUNS[format]}`,
      status === 'draft' && opensAt && `It opens on ${when(facts, opensAt)}.`,
      closesAt && `It closes on ${when(facts, closesAt)}.`,
      `Your link:\n${link}`,
    ];
  },
  'lost-link': (_, link) => [
    'Your link',
    `Here is the link to your place in this sale:\n${link}`,
    'If you did not ask for it, do nothing. Your other links still work.',
  ],
  'now-open': (_, link) => ['The sale is open', `Your prices are here:\n${link}`],
  'turn-near': (_, link) => [
    'Your turn is near',
    `You are near the head of the queue. Have your page open:\n${link}`,
  ],
  'your-turn': (facts, link) => [
    'It is your turn',
    facts.turnEndsAt && `Your prices hold until ${when(facts, facts.turnEndsAt)}.`,
    `See them here:\n${link}`,
  ],
  'another-turn': (_, link) => [
    'You may have another turn',
    `The seller has given you another turn. Join again here:\n${link}`,
  ],
  receipt: (facts, link) => [
    `Your order ${facts.order?.reference}`,
    'Thank you for your order.',
    ...aboutOrder(facts, link),
  ],
  'payment-reminder': (facts, link) => [
    `Order ${facts.order?.reference} is still unpaid`,
    'The seller has not marked this order as paid. If you have paid, please tell them.',
    ...aboutOrder(facts, link),
  ],
  'payment-overdue': (facts, link) => [
    `Payment overdue, so order ${facts.order?.reference} is cancelled`,
    'This order was not marked as paid in time, so it is cancelled. Do not pay it now. If you have paid, please tell the seller.',
    ...aboutOrder(facts, link),
  ],
  'order-cancelled': (facts, link) => [
    `Order ${facts.order?.reference} is cancelled`,
    'The seller has cancelled this order. If you have paid, ask them about a refund.',
    facts.order?.reason && `Their reason: ${facts.order.reason}`,
    ...aboutOrder(facts, link),
  ],
  'back-in-stock': ({ auction }, link) => {
    const names = auction.items.filter(({ remaining }) => remaining > 0).map(({ name }) => name);
    const more = names.length > MOST_ITEMS_NAMED ? ', and more' : '';
    return [
      'Back in stock',
      `Stock has come back. On sale now: ${names.slice(0, MOST_ITEMS_NAMED).join(', ')}${more}.`,
      auction.format === 'walk-in'
        ? `See the prices:\n${link}`
        : `You have kept your place:\n${link}`,
    ];
  },
};

export function letterOf(kind: MailKind, facts: Facts, link: string): Letter {
  const { auction, name, sellerName } = facts;
  const [topic, ...paragraphs] = WORDINGS[kind](facts, link);
  const title = oneLine(`${auction.practice ? '[Practice] ' : ''}${auction.name}`);
  const text = [
    name ? `Hello ${name},` : 'Hello,',
    `This is about ${title}${sellerName ? `, a sale by ${sellerName}` : ''}.`,
    ...paragraphs,
    auction.practice && 'This is a practice sale. Nothing is owed.',
    'Whoever has your link can act in your name, so do not forward this mail.',
  ];
  return { subject: `${topic}: ${title}`, text: `${text.filter(Boolean).join('\n\n')}\n` };
}

function aboutOrder(facts: Facts, link: string): Paragraphs {
  const { reference, items, price, payment, dueAt, instructions, link: payLink } = facts.order!;
  const { currency, items: onSale } = facts.catalogue;
  const nameOf = (id: string): string => onSale.find((item) => item.id === id)?.name ?? id;
  const lines = [...new Set(items)].map(
    (id) => `${items.filter((each) => each === id).length} × ${oneLine(nameOf(id))}`,
  );
  const isDue = payment === 'due';
  return [
    [`Order ${reference}`, ...lines, `Total: ${price} ${currency ?? ''}`.trim()].join('\n'),
    payment === 'paid' && 'There is nothing more to pay.',
    isDue && dueAt && `Pay by ${when(facts, dueAt)}, or the order is cancelled.`,
    instructions && `How to pay:\n${instructions}`,
    payLink && `Pay here:\n${payLink}`,
    isDue && !instructions && !payLink && 'The seller will tell you how to pay.',
    isDue && `Quote ${reference} with your payment.`,
    `Your order's page:\n${link}`,
  ];
}

/** In the zone of the auction's schedule, as the bidder's own is not known. */
function when({ auction }: Facts, time: string): string {
  const timeZone = auction.schedule?.timeZone ?? 'UTC';
  const style = { dateStyle: 'full', timeStyle: 'short', timeZone } as const;
  return `${new Intl.DateTimeFormat('en-GB', style).format(new Date(time))} (${timeZone})`;
}

const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
