import { Injectable } from '@nestjs/common';
import { InputError } from '../../../engine/errors.js';
import { indexOfId, type Catalogue } from '../../../engine/market/catalogue.js';
import { noSuchAuction, SaleStore } from '../../live/storage/sale-store.service.js';
import { PrismaService, type Transaction } from '../../platform/database/prisma.service.js';
import { PicturesService } from './pictures.service.js';
import { storedText, storefrontOf } from './storefront-view.js';
import type { EditShownItemDto, EditStorefrontDto, StorefrontDto } from './storefront.dto.js';

/** A storefront that ships with Sibyl. Its pictures are files, and may be SVG. */
export interface Furnishing {
  seller: {
    name?: string;
    logo?: Buffer;
    colour?: string;
    introduction?: string;
    contact?: string;
  };
  items?: { id: string; description?: string; group?: string; picture?: Buffer }[];
}

/** Reads and edits how an auction is presented. No rule of the sale reads it, so any time will do. */
@Injectable()
export class StorefrontsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly store: SaleStore,
    private readonly pictures: PicturesService,
  ) {}

  async get(auctionId: string): Promise<StorefrontDto> {
    const storefront = { include: { items: true } };
    const auction = await this.prisma.auction.findUnique({
      where: { id: auctionId },
      select: { id: true, name: true, remaining: true, marketId: true, storefront },
    });
    if (!auction) throw noSuchAuction();
    return storefrontOf(auction, (await this.store.market(auction.marketId)).catalogue);
  }

  /** What is absent stays as it is. */
  async edit(auctionId: string, changes: EditStorefrontDto): Promise<void> {
    await this.prisma.$transaction((tx) => this.write(tx, auctionId, changes, new Date()));
  }

  /** Replaces the whole storefront with a made-up one, which no later auction starts from. */
  async furnish(auctionId: string, { seller, items = [] }: Furnishing): Promise<void> {
    const idOf = async (file?: Buffer) => file && this.pictures.addTrusted(file);
    const changes = {
      seller: { ...seller, logo: await idOf(seller.logo) },
      items: await Promise.all(
        items.map(async (item) => ({ ...item, picture: await idOf(item.picture) })),
      ),
    };
    await this.prisma.$transaction(async (tx) => {
      const where = { auctionId };
      const blank = { name: null, logoId: null, colour: null, introduction: null, contact: null };
      await tx.storefront.updateMany({ where, data: blank });
      await tx.storefrontItem.deleteMany({ where });
      await this.write(tx, auctionId, changes, null);
    });
  }

  private async write(
    tx: Transaction,
    auctionId: string,
    changes: EditStorefrontDto,
    savedAt: Date | null,
  ): Promise<void> {
    const select = { marketId: true };
    const auction = await tx.auction.findUnique({ where: { id: auctionId }, select });
    if (!auction) throw noSuchAuction();
    const { catalogue } = await this.store.market(auction.marketId, tx);
    await this.claimPictures(tx, changes);
    const { logo: logoId, colour, ...texts } = changes.seller ?? {};
    const seller = { ...texts, logoId, colour: colour && colour.toLowerCase(), savedAt };
    // This locks the row, so that two edits of the items take turns.
    await tx.storefront.upsert({
      where: { auctionId },
      create: { auctionId, ...seller },
      update: { ...seller, version: { increment: 1 } },
    });
    await writeItems(tx, auctionId, catalogue, changes.items ?? []);
    await this.pictures.sweep(tx);
  }

  private async claimPictures(
    tx: Transaction,
    { seller, items = [] }: EditStorefrontDto,
  ): Promise<void> {
    const named = [
      { place: 'seller.logo', id: seller?.logo },
      ...items.map(({ picture }, at) => ({ place: `items[${at}].picture`, id: picture })),
    ].flatMap(({ place, id }) => (id ? [{ place, id: id.toLowerCase() }] : []));
    const found = await this.pictures.claim([...new Set(named.map(({ id }) => id))], tx);
    const lost = named.find(({ id }) => !found.has(id));
    if (lost) throw new InputError(lost.place, 'there is no such picture. Upload it again');
  }
}

async function writeItems(
  tx: Transaction,
  auctionId: string,
  catalogue: Catalogue,
  edits: EditShownItemDto[],
): Promise<void> {
  const where = { auctionId, itemId: { in: edits.map(({ id }) => id) } };
  const stored = await tx.storefrontItem.findMany({ where });
  const rows = new Map(stored.map((row) => [row.itemId, row]));
  for (const [at, { id: itemId, description, group, picture }] of edits.entries()) {
    const item = catalogue.items[indexOfId(catalogue.items, itemId, 'item', `items[${at}].id`)];
    const row = rows.get(itemId) ?? {
      auctionId,
      itemId,
      description: null,
      group: null,
      pictureId: null,
    };
    if (description !== undefined) row.description = storedText(description, item.description);
    if (group !== undefined) row.group = storedText(group, item.group);
    if (picture !== undefined) row.pictureId = picture;
    rows.set(itemId, row);
  }
  await tx.storefrontItem.deleteMany({ where });
  await tx.storefrontItem.createMany({ data: [...rows.values()] });
}
