import { Injectable } from '@nestjs/common';
import type { Prisma, Storefront } from '../../platform/database/generated/client.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { PicturesService } from './pictures.service.js';

/** Hands a storefront on to another auction. Pictures are shared, and not stored again. */
@Injectable()
export class StorefrontCopies {
  constructor(
    private readonly prisma: PrismaService,
    private readonly pictures: PicturesService,
  ) {}

  /** Replaces the storefront of `toId`. */
  async copy(fromId: string, toId: string, tx?: Transaction): Promise<void> {
    if (!tx) return this.prisma.$transaction((own) => this.copy(fromId, toId, own));
    const source = await tx.storefront.findUnique({ where: { auctionId: fromId } });
    const replaced = await tx.storefront.findUnique({ where: { auctionId: toId } });
    if (replaced) await this.remove(toId, tx);
    if (!source) return;
    const version = (replaced?.version ?? 0) + 1;
    await tx.storefront.create({ data: { ...source, auctionId: toId, version } });
    await copyItems(tx, fromId, toId);
  }

  /**
   * Starts a new auction from the storefront last saved for its market, or for one of its name. If
   * that says nothing of the seller, their details come from the last that was saved at all.
   */
  async startFromLast(
    { id: auctionId, name }: { id: string; name: string },
    savedMarketId: string | undefined,
    tx: Transaction,
  ): Promise<void> {
    const ofAll = await lastSaved(tx, {});
    const sameMarket = [{ auction: { name } }, ...(savedMarketId ? [{ savedMarketId }] : [])];
    const ofMarket = ofAll && (await lastSaved(tx, { OR: sameMarket }));
    const seller = ofMarket && saysWho(ofMarket) ? ofMarket : ofAll;
    const own = { auctionId, version: 1, savedMarketId: savedMarketId ?? null };
    await tx.storefront.create({
      data: { ...seller, ...own, savedAt: (ofMarket ?? ofAll)?.savedAt },
    });
    if (ofMarket) await copyItems(tx, ofMarket.auctionId, auctionId);
  }

  /** With the pictures that no other storefront shows. */
  async remove(auctionId: string, tx: Transaction): Promise<void> {
    const { count } = await tx.storefront.deleteMany({ where: { auctionId } });
    if (count > 0) await this.pictures.sweep(tx);
  }
}

const saysWho = ({ name, logoId, colour, introduction, contact }: Storefront): boolean =>
  [name, logoId, colour, introduction, contact].some(Boolean);

const lastSaved = (
  tx: Transaction,
  where: Prisma.StorefrontWhereInput,
): Promise<Storefront | null> =>
  tx.storefront.findFirst({
    where: { ...where, savedAt: { not: null } },
    // A copy has its original's time, and may have fewer items.
    orderBy: [{ savedAt: 'desc' }, { auction: { createdAt: 'asc' } }],
  });

/** Only of the items that the other auction sells, so that no picture is kept out of sight. */
async function copyItems(tx: Transaction, fromId: string, toId: string): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO storefront_items (auction_id, item_id, description, group_name, picture_id)
    SELECT ${toId}::uuid, item_id, description, group_name, picture_id FROM storefront_items
    WHERE auction_id = ${fromId}::uuid AND item_id IN (
      SELECT jsonb_array_elements(catalogue -> 'items') ->> 'id'
      FROM auctions JOIN auction_markets ON auction_markets.id = market_id
      WHERE auctions.id = ${toId}::uuid)`;
}
