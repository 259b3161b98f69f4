/** The audit file: a header line, then a line for each entry. docs/audit.md describes it. */
import { z } from 'zod';
import {
  QUEUE_ORDERS,
  SALE_FORMATS,
  TURN_ENDINGS,
  type SaleFormat,
} from '../../protocol/bidder.js';

export const AUDIT_FORMAT = 'sibyl-audit';
export const AUDIT_VERSION = 1;

const text = z.string();
const time = z.iso.datetime();
const count = z.int().min(0);
/** An admin's id. It is absent where the auction acted by itself. */
const by = text.optional();
/** Given only in a market that learns. */
const closesAt = time.nullable().optional();
const pricedBundle = { items: z.array(text), price: text };

export const headerSchema = z.strictObject({
  format: z.literal(AUDIT_FORMAT),
  version: z.literal(AUDIT_VERSION),
  auctionId: text,
  engine: text,
  order: z.enum(QUEUE_ORDERS),
  saleFormat: z.enum(SALE_FORMATS).optional(),
  seed: z.union([text, z.number()]),
  salt: text,
  market: z.unknown(),
});

const event = <Type extends string, Shape extends z.ZodRawShape>(types: Type[], shape: Shape) =>
  z.object({ type: z.literal(types), ...shape });

const eventSchema = z.discriminatedUnion('type', [
  event(['created'], { by, auctionId: text }),
  event(['edited'], { by, changes: z.unknown(), closesAt }),
  event(['invited'], { by, link: text.optional(), segment: text, count }),
  event(['reissued', 'revoked', 'readmitted', 'amended', 'erased'], { by, bidder: text }),
  event(['link-created'], { by, link: text, segment: text, cap: count }),
  event(['link-reissued', 'link-revoked'], { by, link: text }),
  event(['opened'], {
    by,
    engine: text,
    commitment: text,
    closesAt,
    payWithinSeconds: z.number().positive().optional(),
  }),
  event(['paused', 'resumed', 'cancelled'], { by, reason: text.optional() }),
  event(['closed'], { by, reason: text.optional(), remaining: z.array(count).optional() }),
  event(['joined'], { bidder: text, segment: text, number: count }),
  event(['left', 'auto-buy-changed'], { bidder: text }),
  event(['awaited', 'passed'], { by, segment: text }),
  event(['offered'], {
    offer: text,
    bidder: text,
    expiresAt: time,
    options: z.array(z.object(pricedBundle)),
  }),
  event(['extended'], { cause: z.enum(['pause', 'outage']), ms: count }),
  event(['quoted'], { offer: text, ...pricedBundle }),
  event(['allocated'], { by, offer: text, ending: z.enum(TURN_ENDINGS), ...pricedBundle }),
  event(['payment-instructed'], { by }),
  event(['paid'], { by, offer: text }),
  event(['voided'], { by, offer: text, items: z.array(text) }),
  event(['adjusted'], { by, item: text, change: z.int() }),
]);

export const entrySchema = z.object({ seq: count, at: time }).and(eventSchema);

export type AuditHeader = z.infer<typeof headerSchema>;
export type AuditEvent = z.infer<typeof eventSchema>;
export type AuditEntry = z.infer<typeof entrySchema>;

/** What an auction's commitment covers, beside its market. */
export type Committed = Omit<AuditHeader, 'format' | 'version' | 'market'>;

/** A header that names no format is that of a queue. */
export const named = (format: SaleFormat): Pick<AuditHeader, 'saleFormat'> =>
  format === 'queue' ? {} : { saleFormat: format };
