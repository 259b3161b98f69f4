import type { ReactNode } from 'react';
import type { Seller } from '../../../src/protocol/storefront.js';
import { Markdown } from '../../shared/markdown.js';

export function AboutSeller({ seller }: { seller?: Seller }): ReactNode {
  if (!seller?.introduction && !seller?.contact) return null;
  return (
    <section className="card stack" aria-label="About the seller">
      {seller.name && (
        <h2>
          <bdi>{seller.name}</bdi>
        </h2>
      )}
      {seller.introduction && <Markdown text={seller.introduction} />}
      <Contact seller={seller} />
    </section>
  );
}

export function Contact({ seller }: { seller?: Seller }): ReactNode {
  if (!seller?.contact) return null;
  return (
    <div className="contact">
      <h3>Contact the seller</h3>
      <Markdown text={seller.contact} />
    </div>
  );
}
