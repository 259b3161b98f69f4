import type { ReactNode } from 'react';
import { AboutSeller } from './about-seller.js';
import { Catalogue } from './catalogue.js';
import type { Shop } from './shop.js';

interface ShopWindowProps {
  shop: Shop;
  /** Said of the goods, after the word about prices. */
  note?: string;
}

/** The seller and the goods, for someone who has no prices yet. */
export function ShopWindow({ shop, note = '' }: ShopWindowProps): ReactNode {
  return (
    <div className="stack wide">
      <AboutSeller seller={shop.seller} />
      <Catalogue items={shop.items} note={`You see the prices when you take your turn. ${note}`} />
    </div>
  );
}
