import { type ReactNode, useRef } from 'react';
import { ShopWindow } from '../storefront/shop-window.js';
import type { Shop } from '../storefront/shop.js';

/** Shows what is for sale before a form. On a phone, a button leads past the goods to the form. */
export function BesideTheGoods({
  shop,
  children,
}: {
  shop?: Shop;
  children: ReactNode;
}): ReactNode {
  const form = useRef<HTMLDivElement>(null);
  const goToForm = (): void => {
    form.current?.querySelector('input')?.focus({ preventScroll: true });
    form.current?.scrollIntoView();
  };
  return (
    <div className="shop joining">
      <button className="primary shortcut" onClick={goToForm}>
        Take part
      </button>
      {shop && <ShopWindow shop={shop} />}
      <div className="side" ref={form}>
        {children}
      </div>
    </div>
  );
}
