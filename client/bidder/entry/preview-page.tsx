import { type ReactNode, useEffect, useState } from 'react';
import type { PreviewMessage, Storefront } from '../../../src/protocol/storefront.js';
import { ShopWindow } from '../storefront/shop-window.js';
import { Frame } from '../ui/frame.js';
import { Notice } from '../ui/notice.js';

/** What bidders will see of a storefront that the seller is editing in the page around this one. */
export function PreviewPage(): ReactNode {
  const [storefront, setStorefront] = useState<Storefront>();
  useEffect(() => {
    const hear = ({ origin, source, data }: MessageEvent<PreviewMessage>): void => {
      const isDashboard = origin === location.origin && source === parent;
      // A browser's extensions also send messages, and theirs may be any value.
      if (isDashboard && data instanceof Object && 'storefront' in data)
        setStorefront(data.storefront);
    };
    addEventListener('message', hear);
    parent.postMessage({ ready: true } satisfies PreviewMessage, location.origin);
    return () => removeEventListener('message', hear);
  }, []);

  return (
    <Frame title={storefront?.auction.name} seller={storefront?.seller}>
      {storefront ? (
        <div className="shop">
          <div className="side">
            <section className="card notice">
              <h2 className="headline">You’re invited</h2>
              <p className="muted">Bidders join here, and then get their prices.</p>
              <span className="button primary">Join</span>
            </section>
          </div>
          <ShopWindow shop={storefront} />
        </div>
      ) : (
        parent === window && (
          <Notice icon="box" tone="quiet" title="Nothing to preview">
            This page is part of the seller’s dashboard.
          </Notice>
        )
      )}
    </Frame>
  );
}
