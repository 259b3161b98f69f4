/** A storefront's rows, laid over what the market says of its items. */
import type { Catalogue } from '../../../engine/market/catalogue.js';
import type {
  Auction,
  Storefront,
  StorefrontItem,
} from '../../platform/database/generated/client.js';
import type { PictureDto, StorefrontDto } from './storefront.dto.js';

type Shown = Pick<Auction, 'id' | 'name' | 'remaining'> & {
  storefront: (Storefront & { items: StorefrontItem[] }) | null;
};

export const pictureOf = (id: string): PictureDto => ({
  id,
  small: `/pictures/${id}/small.webp`,
  large: `/pictures/${id}/large.webp`,
});

export function storefrontOf(auction: Shown, catalogue: Catalogue): StorefrontDto {
  const {
    name = null,
    colour = null,
    introduction = null,
    contact = null,
    logoId,
    items = [],
  } = auction.storefront ?? {};
  const rowOf = new Map(items.map((row) => [row.itemId, row]));
  return {
    auction: { id: auction.id, name: auction.name },
    seller: { name, logo: logoId ? pictureOf(logoId) : null, colour, introduction, contact },
    items: catalogue.items.map((item, at) => {
      const row = rowOf.get(item.id);
      return {
        id: item.id,
        name: item.name,
        description: (row?.description ?? item.description) || null,
        group: (row?.group ?? item.group) || null,
        picture: row?.pictureId ? pictureOf(row.pictureId) : null,
        left: auction.remaining[at],
      };
    }),
  };
}

/** What to store for an item's text. One that is the market's own goes on following the market. */
export function storedText(wanted: string | null, inMarket = ''): string | null {
  return (wanted ?? '') === inMarket ? null : (wanted ?? '');
}
