/** How a seller presents a sale. None of it bears on a price, so it may change at any time. */
import type { PublicAuction } from './bidder.js';

/** Two sizes of one picture, as paths on the server. */
export interface Picture {
  small: string;
  large: string;
}

export interface Seller {
  name: string | null;
  logo: Picture | null;
  /** Written `#rrggbb`. */
  colour: string | null;
  /** Markdown. */
  introduction: string | null;
  /** Markdown. */
  contact: string | null;
}

export interface ShownItem {
  id: string;
  name: string;
  /** Markdown. */
  description: string | null;
  /** A name by which bidders can filter the items. */
  group: string | null;
  picture: Picture | null;
  /** The units that are still for sale. */
  left: number;
}

/** What `POST /api/v1/storefront` says to the holder of an invitation or of a join link. */
export interface Storefront {
  auction: Pick<PublicAuction, 'id' | 'name'>;
  seller: Seller;
  /** In the market's order. */
  items: ShownItem[];
}

/** The page `/preview` says `ready` to the dashboard that frames it, and draws each `storefront`. */
export type PreviewMessage = { ready: true } | { storefront: Storefront };
